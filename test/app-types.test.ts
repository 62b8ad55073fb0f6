import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { typeErrors } from './type-check.js';

test.each(['registered', 'unregistered', 'loaders', 'meta', 'data', 'name-checks', 'guards', 'own-pages'])(
  'types/app/%s.ts compiles, and refuses its marked mistakes',
  (name) => {
    expect(typeErrors([fileURLToPath(new URL(`types/app/${name}.ts`, import.meta.url))])).toEqual([]);
  },
);
