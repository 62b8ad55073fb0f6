import { problem } from '../diagnostics/problem.js';
import { HttpError } from '../dispatch/api/results.js';

/** What PHP reads from a query: text, or arrays of it. An array whose keys count up from 0 is a list. */
type PhpValue = string | PhpValue[] | { [key: string]: PhpValue };

// PHP's own defaults for max_input_vars and max_input_nesting_level. Past them it drops data; we refuse the query.
const MAX_VALUES = 1000;
const MAX_DEPTH = 64;

/** A PHP array while it is being filled. */
interface Branch {
  readonly items: Map<string, string | Branch>;
  /** The key that `[]` takes next. */
  next: bigint | undefined;
}

const createBranch = (): Branch => ({ items: new Map(), next: undefined });

/** Visitors write queries, so in an action this is a 400 and not a fault of the app. */
function tooLarge(reason: string): Error {
  const { message, code } = problem('php-query', `The query ${reason}`);
  return Object.assign(new HttpError(400, message), { code });
}

/** The keys that a field's name leads through, where `''` appends. None for a name that PHP skips. */
function keysOf(field: string): string[] {
  // A name ends at a NUL, as a C string does.
  const name = field.split('\0', 1)[0]!.replace(/^ +/, '');
  if (!name || name[0] === '[') return [];
  const open = name.indexOf('[');
  const isArray = open > 0 && name.includes(']', open);
  const keys = [(isArray ? name.slice(0, open) : name).replace(/[ .[]/g, '_')];
  if (!isArray) return keys;
  for (const [, key] of name.slice(open).matchAll(/\[([^\]]*)]/gy)) {
    if (keys.push(/^[ \t-\r]$/.test(key!) ? '' : key!) > MAX_DEPTH + 1) {
      throw tooLarge(`is over ${MAX_DEPTH} levels deep`);
    }
  }
  return keys;
}

/** The key to store under. A whole number moves the place where `[]` appends. */
function claim(branch: Branch, given: string): string {
  const key = given || String(branch.next ?? 0);
  if (/^(0|[1-9]\d{0,17})$/.test(key) && BigInt(key) >= (branch.next ?? 0)) branch.next = BigInt(key) + 1n;
  return key;
}

function put(root: Branch, keys: string[], value: string): void {
  let branch = root;
  for (const given of keys.slice(0, -1)) {
    const key = claim(branch, given);
    const found = branch.items.get(key);
    const next = typeof found === 'object' ? found : createBranch();
    branch.items.set(key, next);
    branch = next;
  }
  branch.items.set(claim(branch, keys.at(-1)!), value);
}

function entriesOf({ items }: Branch): [string, PhpValue][] {
  return [...items].map(([key, item]) => {
    if (typeof item === 'string') return [key, item];
    const entries = entriesOf(item);
    const isList = entries.every(([inner], index) => inner === String(index));
    return [key, isList ? entries.map(([, value]) => value) : Object.fromEntries(entries)];
  });
}

function isArrayLike(value: unknown): value is object {
  return Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
}

function append(fields: [string, string][], name: string, value: unknown, depth: number): void {
  if (value == null) return;
  if (depth > MAX_DEPTH) throw problem('php-query', `The query is over ${MAX_DEPTH} levels deep, or holds itself`);
  if (isArrayLike(value)) {
    for (const [key, item] of Object.entries(value)) append(fields, `${name}[${key}]`, item, depth + 1);
  } else if (Object(value) === value) {
    throw problem('php-query', `The query's "${name}" is no text, number, boolean, list or plain object`);
  } else if (fields.push([name, String(typeof value === 'boolean' ? +value : value)]) > MAX_VALUES) {
    throw problem('php-query', `The query has over ${MAX_VALUES} values`);
  }
}

/** Writes and reads queries that nest as PHP's do: `filter[tag][]=a`. Both ways take up to 1,000 values and 64 levels. */
export const phpQuery = {
  /** As `http_build_query`, for `url()`'s `query`. Booleans are `1` and `0`; `null` and `undefined` are skipped. */
  stringify(query: object): string {
    if (!isArrayLike(query)) throw problem('php-query', 'phpQuery.stringify takes a plain object');
    const fields: [string, string][] = [];
    for (const [name, value] of Object.entries(query)) append(fields, name, value, 0);
    return String(new URLSearchParams(fields)).replaceAll('*', '%2A');
  },

  /** As `parse_str`, from a query's text or an action's `query`. A field that names `__proto__` is skipped. */
  parse(query: string | URLSearchParams): Record<string, PhpValue> {
    const root = createBranch();
    let count = 0;
    for (const [name, value] of typeof query === 'string' ? new URLSearchParams(query) : query) {
      if (++count > MAX_VALUES) throw tooLarge(`has over ${MAX_VALUES} values`);
      const keys = keysOf(name);
      if (keys[0] && !keys.includes('__proto__')) put(root, keys, value);
    }
    return Object.fromEntries(entriesOf(root));
  },
};
