import type { Describable, JsonSchema, ZodNode } from '../../routing/types/json-schema.js';
import type { StandardIssue, StandardSchema } from '../../routing/types/standard-schema.js';
import { HttpError } from '../api/results.js';
import type { Visit } from '../state.js';

export type Parsed = { readonly value?: unknown; readonly issues?: readonly StandardIssue[] };

export function pathOf({ path = [] }: StandardIssue): string[] {
  return path.map((step) => String((step as { key?: PropertyKey }).key ?? step));
}

/**
 * Validates a query. A key gives a list where it is repeated, or where the schema says that it wants one. A key that
 * the schema does not describe, and refuses as a single value, is offered again as a list of one.
 */
async function parseQuery({ '~standard': schema }: StandardSchema, query: URLSearchParams): Promise<Parsed> {
  const groups = new Map<string, unknown[]>();
  for (const [key, value] of query) if (!groups.get(key)?.push(value)) groups.set(key, [value]);

  let described: JsonSchema['properties'];
  try {
    described = (schema as Describable).jsonSchema!.input({
      target: 'draft-07',
      libraryOptions: {
        // Zod describes a `preprocess` by what follows it. One that splits "a,b" into a list must still get the text.
        override({ zodSchema, jsonSchema }: ZodNode) {
          if (zodSchema.in?.type === 'transform' && jsonSchema.type === 'array') jsonSchema.type = undefined;
        },
      },
    }).properties;
  } catch {
    // The schema cannot tell.
  }

  const parse = (lists: readonly string[]): Promise<Parsed> | Parsed =>
    schema.validate(
      Object.fromEntries(
        [...groups].map(([key, values]) => [
          key,
          values.length > 1 || lists.includes(key) || described?.[key]?.type === 'array' ? values : values[0],
        ]),
      ),
    );
  const doubtfulKeys = ({ issues = [] }: Parsed): string[] =>
    issues.map((issue) => pathOf(issue)[0]!).filter((key) => groups.has(key) && !described?.[key]?.type);

  const first = await parse([]);
  const retry = (lists: readonly string[]): Promise<Parsed> | Parsed => (lists.length ? parse(lists) : first);
  const refusedAsLists = doubtfulKeys(await retry(doubtfulKeys(first)));
  return retry(doubtfulKeys(first).filter((key) => !refusedAsLists.includes(key)));
}

/** Fills `search` from the `query` schemas of the route and its ancestors. */
export async function parseSearch(visit: Visit): Promise<void> {
  for (const { definition } of visit.chain) {
    if (!definition.query) continue;
    const { value, issues } = await parseQuery(definition.query, visit.url.searchParams);
    if (issues)
      throw new HttpError(400, `Bad query: ${pathOf(issues[0]!).join('.')}: ${issues[0]!.message}`, { cause: issues });
    visit.search = { ...(visit.search as object), ...(value as object) };
  }
}
