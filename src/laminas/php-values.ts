import { problem } from '../diagnostics/problem.js';

export type PhpMap = Readonly<Record<string, unknown>>;

export function refuse(route: string, reason: string): never {
  throw problem('laminas-route', `Laminas route "${route}": ${reason}`);
}

export function isMap(value: unknown): value is PhpMap {
  return typeof value === 'object' && value !== null;
}

/** Reads a PHP array, which `json_encode` writes as `[]` when it is empty. */
export function mapAt(route: string, owner: PhpMap, key: string): PhpMap {
  const value = owner[key] ?? {};
  return isMap(value) ? { ...value } : refuse(route, `"${key}" must be an array`);
}

export function textAt(route: string, options: PhpMap, key: string, fallback?: string): string {
  const value = options[key] ?? fallback;
  return typeof value === 'string' ? value : refuse(route, `"options" needs "${key}" as a string`);
}

/** What PHP makes of a value in a condition. */
export function isTruthy(value: unknown): boolean {
  return Boolean(value) && value !== '0';
}

/** What PHP makes of a value in a text: `true` is `1`, and `false` is empty. */
export function phpText(value: unknown): string {
  return value === true ? '1' : value === false ? '' : String(value ?? '');
}
