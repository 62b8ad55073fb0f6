import { defineConfig } from 'vitest/config';
import { entries } from './scripts/entries.js';

const alias = entries.map(({ specifier, source }) => ({ find: new RegExp(`^${specifier}$`), replacement: source }));

// The unit tests run on the source twice, once as each build.
const unitTests = (name: string) => ({
  define: { __DEV__: name === 'development' },
  resolve: { alias },
  test: { name, include: ['{src,demo}/**/*.test.ts'], setupFiles: ['test/fail-on-warning.ts'], testTimeout: 30_000 },
});

export default defineConfig({
  test: {
    projects: [
      unitTests('development'),
      unitTests('production'),
      // These check dist/, so they need a build first.
      { test: { name: 'package', include: ['test/**/*.test.ts'], testTimeout: 240_000, hookTimeout: 240_000 } },
    ],
  },
});
