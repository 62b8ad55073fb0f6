export const projectSlugs = ['bakery', 'museum', 'bike-shop'] as const;
export type ProjectSlug = (typeof projectSlugs)[number];

export interface Project {
  /** As the invoices have it. */
  readonly name: string;
  readonly client: string;
  readonly tasks: readonly string[];
}

const tasks = ['Agree on the scope', 'Show a first draft', 'Test with real users', 'Hand over'];

export const projects: Readonly<Record<ProjectSlug, Project>> = {
  bakery: { name: 'Bakery website', client: 'Krume & Kruste', tasks },
  museum: { name: 'Museum audio guide', client: 'Hafenmuseum Nord', tasks: tasks.slice(1) },
  'bike-shop': { name: 'Bike shop checkout', client: 'Speiche 36', tasks: tasks.slice(2) },
};
