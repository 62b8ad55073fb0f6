import { pathOf, type Parsed } from '../../dispatch/stages/search.js';
import type { StandardSchema } from '../../routing/types/standard-schema.js';
import { FormError } from '../form-error.js';
import { markDescribedLists } from './described-lists.js';
import { markList, pathFollower, readFields, valueOf, type FieldNode } from './field-tree.js';

/** The options of `validateForm`. */
export interface ValidateFormOptions {
  /** Reads names such as `address.city`, `items[0].qty` and `tags[]` as objects and lists. */
  readonly nested?: boolean;
  /** The fields that are lists even with one value, or none: `['tags', 'items[].sizes']`. No other is guessed to be. */
  readonly lists?: readonly string[];
}

type Parse = (guessed?: readonly FieldNode[]) => Promise<Parsed>;

type ZodSchema = {
  safeParseAsync?(input: unknown): Promise<{ readonly data?: unknown; readonly error?: Pick<Parsed, 'issues'> }>;
};

/** Zod's standard `validate` starts again when it meets an async check, which would then call its server twice. */
async function validate(schema: StandardSchema, input: unknown): Promise<Parsed> {
  const isZod = (schema['~standard'] as { vendor?: string }).vendor === 'zod';
  const result = isZod && (await (schema as ZodSchema).safeParseAsync?.(input));
  return result ? (result.error ?? { value: result.data }) : schema['~standard'].validate(input);
}

/** Where nobody has said what a refused field is, it is offered again as a list of one. */
async function guessLists(parse: Parse, doubtfulIn: (parsed: Parsed) => Set<FieldNode>): Promise<Parsed> {
  const first = await parse();
  const doubtful = [...doubtfulIn(first)];
  if (!doubtful.length) return first;
  let asLists: Parsed;
  try {
    asLists = await parse(doubtful);
  } catch {
    // The schema has a step that was written for text.
    return first;
  }
  const refusedAsLists = doubtfulIn(asLists);
  const lists = doubtful.filter((node) => !refusedAsLists.has(node));
  return lists.length === doubtful.length ? asLists : lists.length ? parse(lists) : first;
}

/**
 * Parses a form's data with a Standard Schema (Zod, Valibot, ArkType and others), or throws a `FormError` with the
 * first message for each field.
 */
export async function validateForm<Output>(
  schema: StandardSchema<unknown, Output>,
  form: FormData,
  { nested = false, lists }: ValidateFormOptions = {},
): Promise<Output> {
  const fields = readFields(form, nested);
  for (const name of lists ?? []) markList(fields, name, nested);
  markDescribedLists(fields, schema);

  const follow = pathFollower(fields);
  const parse: Parse = (guessed) => validate(schema, valueOf(fields, new Set(guessed)));
  const isDoubtful = ({ isList, values }: FieldNode): boolean => !lists && isList === undefined && values.length === 1;
  const { value, issues } = await guessLists(
    parse,
    ({ issues = [] }) => new Set(Array.from(issues, (issue) => follow(pathOf(issue)).node).filter(isDoubtful)),
  );
  if (!issues) return value as Output;

  const messages = new Map<string, string>();
  for (const issue of issues) {
    const path = pathOf(issue);
    const name = nested ? follow(path).name : (path[0] ?? '');
    if (!messages.has(name)) messages.set(name, issue.message);
  }
  throw new FormError(Object.fromEntries(messages));
}
