import { join } from 'node:path';
import { routeStack } from 'lit-route-stack/vite';
import { defineConfig } from 'vite';

// `--mode cache` builds the app with the data cache, and `--mode plain` without.
export default defineConfig(({ mode }) => ({
  plugins: [routeStack({ config: './src/config.js' })],
  resolve: { dedupe: ['lit'], alias: { '#data': join(import.meta.dirname, `src/data-${mode}.js`) } },
}));
