import type { Config } from '../api/registries.js';

function isPlainObject(value: unknown): value is Config {
  return !!value && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** Plain objects merge deeply into a copy. Any other value, an array too, replaces the one before it. */
export function mergeConfig(base: Config, overrides: object | undefined): Config {
  const merged = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(overrides ?? {})) {
    const before = merged.get(key);
    if (value !== undefined)
      merged.set(key, isPlainObject(value) ? mergeConfig(isPlainObject(before) ? before : {}, value) : value);
  }
  return Object.fromEntries(merged);
}
