// What queries and forms both ask of a Standard Schema. In either, a list of one looks just like a single value.
import type { Describable, JsonSchema, ZodNode } from '../routing/types/json-schema.js';
import type { StandardIssue, StandardSchema } from '../routing/types/standard-schema.js';

export type Parsed = { readonly value?: unknown; readonly issues?: readonly StandardIssue[] };

type ZodSchema = {
  safeParseAsync?(input: unknown): Promise<{ readonly data?: unknown; readonly error?: Pick<Parsed, 'issues'> }>;
};

const libraryOptions = {
  // How Zod, and then ArkType, are told to go on past a type that JSON does not have, such as a File or a Date.
  unrepresentable: 'any',
  fallback: ({ base }: { base: unknown }): unknown => base,
  // Zod describes a `preprocess` by what follows it. One that splits "a,b" into a list must still get the text.
  override({ zodSchema, jsonSchema }: ZodNode): void {
    if (zodSchema.in?.type === 'transform' && jsonSchema.type === 'array') jsonSchema.type = undefined;
  },
};

export function pathOf({ path = [] }: StandardIssue): string[] {
  return path.map((step) => String((step as { key?: PropertyKey }).key ?? step));
}

/** The input that a schema wants, if it implements Standard JSON Schema. */
export function describe(schema: StandardSchema): JsonSchema | undefined {
  try {
    return (schema['~standard'] as Describable).jsonSchema?.input({ target: 'draft-07', libraryOptions });
  } catch {
    return undefined;
  }
}

/** Zod's standard `validate` starts again when it meets an async check, which would then call its server twice. */
export async function validate(schema: StandardSchema, input: unknown): Promise<Parsed> {
  const isZod = (schema['~standard'] as { vendor?: string }).vendor === 'zod';
  const result = isZod && (await (schema as ZodSchema).safeParseAsync?.(input));
  return result ? (result.error ?? { value: result.data }) : schema['~standard'].validate(input);
}

/** Where nobody has said what a refused field is, it is offered again as a list of one. */
export async function guessLists<Field>(
  parse: (lists: readonly Field[]) => Promise<Parsed>,
  doubtfulIn: (parsed: Parsed) => readonly Field[],
): Promise<Parsed> {
  const first = await parse([]);
  const doubtful = doubtfulIn(first);
  if (!doubtful.length) return first;
  // A step that was written for text may throw.
  const asLists = await parse(doubtful).catch(() => first);
  const refusedAsLists = new Set(doubtfulIn(asLists));
  const lists = doubtful.filter((field) => !refusedAsLists.has(field));
  return lists.length === doubtful.length ? asLists : lists.length ? parse(lists) : first;
}
