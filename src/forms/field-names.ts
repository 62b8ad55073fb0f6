// The grammar of nested names: address.city, address[city], items[0].qty, tags[].

/** A key, an index, or `null` for the `[]` that marks a list. */
export type Step = string | number | null;

const NESTED_NAME = /^[^.[\]]+(?:\.[^.[\]]+|\[[^[\]]+\])*(?:\[\])?$/;
const STEP = /\.?([^.[\]]+)|\[([^[\]]*)\]/g;

/** Each step of a name, with the name up to that step. A name that fits no grammar, such as `a..b`, is one key. */
export function* stepsOf(name: string): Generator<[step: Step, prefix: string]> {
  if (!NESTED_NAME.test(name)) return yield [name, name];
  for (const { 0: text, 1: key, 2: bracketed, index } of name.matchAll(STEP)) {
    const step = key ?? (/^\d+$/.test(bracketed!) ? Number(bracketed) : bracketed || null);
    yield [step, name.slice(0, index + text.length)];
  }
}

/** A name and those that contain it, nearest first: items[0].qty, items[0], items. */
export function namesAround(name: string): string[] {
  return [...stepsOf(name)].map(([, prefix]) => prefix).reverse();
}
