import type { StandardSchema } from '../../routing/types/standard-schema.js';
import { HttpError } from '../api/results.js';
import { describe, guessLists, pathOf, validate, type Parsed } from '../schemas.js';
import type { Visit } from '../state.js';

/** Validates a query. A key gives a list where it is repeated, or where the schema wants one. */
function parseQuery(schema: StandardSchema, query: URLSearchParams): Promise<Parsed> {
  const groups = new Map<string, unknown[]>();
  for (const [key, value] of query) if (!groups.get(key)?.push(value)) groups.set(key, [value]);

  const described = describe(schema)?.properties;
  /** The type that the schema gives a key, apart from `null`, which no URL can send. */
  function typeOf(key: string): unknown {
    const property = described?.[key];
    const [only, other] = (property?.anyOf ?? [property]).filter((each) => each?.type !== 'null');
    return !other && only?.type;
  }

  return guessLists<string>(
    (lists) =>
      validate(
        schema,
        Object.fromEntries(
          [...groups].map(([key, values]) => [
            key,
            values.length > 1 || lists.includes(key) || typeOf(key) === 'array' ? values : values[0],
          ]),
        ),
      ),
    ({ issues = [] }) =>
      Array.from(issues, (issue) => pathOf(issue)[0]!).filter((key) => groups.has(key) && !typeOf(key)),
  );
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
