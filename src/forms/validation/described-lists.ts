// One ticked box looks just like a single value. A schema that implements Standard JSON Schema can say which it is.
import { describe } from '../../dispatch/schemas.js';
import type { JsonSchema } from '../../routing/types/json-schema.js';
import type { StandardSchema } from '../../routing/types/standard-schema.js';
import { hasIndexes, rowsOf, type FieldNode } from './field-tree.js';

const isSchema = (value: unknown): value is JsonSchema => typeof value === 'object' && !!value;

/** The plain schemas behind unions, intersections and references. A form cannot send `null`. */
function alternativesOf(schemas: readonly unknown[], root: JsonSchema): JsonSchema[] {
  const found = new Set(schemas.filter(isSchema));
  const plain: JsonSchema[] = [];
  // A set's loop takes in what is added meanwhile, and each schema only once, so a recursive one ends.
  for (const schema of found) {
    const { $ref, anyOf = [], oneOf = [], allOf = [] } = schema;
    const referred = $ref
      ?.split('/')
      .slice(1)
      .reduce<unknown>((holder, key) => (holder as Record<string, unknown> | undefined)?.[key], root);
    const inner = [referred, ...anyOf, ...oneOf, ...allOf].filter(isSchema);
    for (const each of inner) found.add(each);
    if (!inner.length && schema.type !== 'null') plain.push(schema);
  }
  return plain;
}

function isList({ type, enum: values, const: value }: JsonSchema): boolean | undefined {
  if (type) return [type].flat().every((each) => each === 'array' || each === 'null');
  return values || value !== undefined ? false : undefined;
}

/** Sets `isList` on each field that the schema describes beyond doubt. */
export function markDescribedLists(fields: FieldNode, schema: StandardSchema): void {
  const root = describe(schema);
  if (!root) return;

  const mark = (node: FieldNode, schemas: readonly unknown[]): void => {
    const alternatives = alternativesOf(schemas, root);
    const answers = new Set(alternatives.map(isList));
    if (node.values.length && answers.size === 1) node.isList ??= [...answers][0];

    if (hasIndexes(node)) {
      for (const [index, row] of rowsOf(node).entries())
        mark(
          row,
          alternatives.map(({ items }) => (Array.isArray(items) ? items[index] : items)),
        );
      return;
    }
    for (const [key, child] of node.children)
      mark(
        child,
        alternatives.map(({ properties, additionalProperties }) => properties?.[key] ?? additionalProperties),
      );
  };
  mark(fields, [root]);
}
