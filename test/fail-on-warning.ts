import { afterEach, beforeEach, expect, vi } from 'vitest';

// A test that expects a warning takes it with `takeWarnings()`. Any other warning fails the test.
let warnings = [];

export function takeWarnings() {
  return warnings.splice(0);
}

beforeEach(() => {
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(String(message)));
});

afterEach(() => {
  vi.restoreAllMocks();
  expect(warnings, 'unexpected warnings').toEqual([]);
});
