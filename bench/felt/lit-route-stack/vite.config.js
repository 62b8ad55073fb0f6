import { join } from 'node:path';
import { defineConfig } from 'vite';

// `--mode cache` builds the app with the data cache, and `--mode plain` without.
export default defineConfig(({ mode }) => ({
  resolve: {
    dedupe: ['lit'],
    alias: [
      { find: '#data', replacement: join(import.meta.dirname, `src/data-${mode}.js`) },
      {
        find: /^lit-route-stack(\/data)?$/,
        replacement: join(import.meta.dirname, '../../../dist/production$1/index.js'),
      },
    ],
  },
}));
