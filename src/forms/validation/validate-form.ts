import { problem } from '../../diagnostics/problem.js';
import { guessLists, pathOf, validate } from '../../dispatch/schemas.js';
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

/**
 * Parses a form's data with a Standard Schema (Zod, Valibot, ArkType and others), or throws a `FormError` with the
 * first message for each field.
 *
 * @example const { email } = await validateForm(z.object({ email: z.email() }), context.form);
 */
export async function validateForm<Output>(
  schema: StandardSchema<unknown, Output>,
  form: FormData,
  { nested = false, lists }: ValidateFormOptions = {},
): Promise<Output> {
  if (!schema?.['~standard'] || !form?.[Symbol.iterator])
    throw problem('bad-validate-form', 'validateForm() takes a schema first, and then the form data');
  const fields = readFields(form, nested);
  for (const name of lists ?? []) markList(fields, name, nested);
  markDescribedLists(fields, schema);

  const follow = pathFollower(fields);
  const isDoubtful = ({ isList, values }: FieldNode): boolean => !lists && isList === undefined && values.length === 1;
  const { value, issues } = await guessLists<FieldNode>(
    (guessed) => validate(schema, valueOf(fields, new Set(guessed))),
    ({ issues = [] }) => Array.from(issues, (issue) => follow(pathOf(issue)).node).filter(isDoubtful),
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
