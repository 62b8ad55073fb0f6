import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { typeErrors } from './type-check.js';

const file = fileURLToPath(new URL('types/vaadin.ts', import.meta.url));

test('code written for Vaadin Router compiles, and its marked mistakes are refused', () => {
  expect(typeErrors([file])).toEqual([]);
});
