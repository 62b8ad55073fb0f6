/** Reads a key that came from a user, so that `constructor` and `__proto__` find nothing inherited. */
export function own<Value>(record: Readonly<Record<string, Value>> | undefined, key: string): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}
