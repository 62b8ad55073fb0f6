import type { StandardIssue, StandardSchema } from '../../routing/types/standard-schema.js';
import { HttpError } from '../api/results.js';
import type { Visit } from '../visit/visit.js';

export type Parsed = { readonly value?: unknown; readonly issues?: readonly StandardIssue[] };

export function pathOf({ path = [] }: StandardIssue): string[] {
  return path.map((step) => String(typeof step === 'object' ? step.key : step));
}

/**
 * Validates a query or a form. A key that appears once gives its value, and a repeated key a list. One ticked box
 * looks just like a single value, so where the schema refuses a single value, it is offered as a list of one.
 */
export async function parseFields(schema: StandardSchema, fields: URLSearchParams | FormData): Promise<Parsed> {
  const groups = new Map<string, unknown[]>();
  for (const [key, value] of fields) (groups.get(key) ?? groups.set(key, []).get(key)!).push(value);

  const parse = (listKeys: readonly unknown[]): Promise<Parsed> | Parsed =>
    schema['~standard'].validate(
      Object.fromEntries(
        [...groups].map(([key, values]) => [key, values.length > 1 || listKeys.includes(key) ? values : values[0]]),
      ),
    );
  const refusedKeys = ({ issues = [] }: Parsed): unknown[] => issues.map((issue) => pathOf(issue)[0]);

  const first = await parse([]);
  if (!first.issues) return first;
  const refusedAsLists = refusedKeys(await parse(refusedKeys(first)));
  const listKeys = refusedKeys(first).filter((key) => !refusedAsLists.includes(key));
  return listKeys.length ? parse(listKeys) : first;
}

/** Fills `search` from the `query` schemas of the route and its ancestors. */
export async function parseSearch(visit: Visit): Promise<void> {
  for (const { definition } of visit.chain) {
    if (!definition.query) continue;
    const { value, issues } = await parseFields(definition.query, visit.url.searchParams);
    if (issues)
      throw new HttpError(400, `Bad query: ${pathOf(issues[0]!).join('.')}: ${issues[0]!.message}`, { cause: issues });
    visit.search = { ...(visit.search as object), ...(value as object) };
  }
}
