import { parseFields, pathOf } from '../dispatch/stages/search.js';
import type { StandardSchema } from '../routing/types/standard-schema.js';
import { FormError } from './form-error.js';

/**
 * Parses a form's data with a Standard Schema (Zod, Valibot and others), or throws a `FormError` with the first
 * message for each field.
 */
export async function validateForm<Output>(schema: StandardSchema<unknown, Output>, form: FormData): Promise<Output> {
  const { value, issues } = await parseFields(schema, form);
  if (!issues) return value as Output;
  const messages = new Map<string, string>();
  for (const issue of issues) {
    const [field = ''] = pathOf(issue);
    if (!messages.has(field)) messages.set(field, issue.message);
  }
  throw new FormError(Object.fromEntries(messages));
}
