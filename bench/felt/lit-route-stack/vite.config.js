import { join } from 'node:path';
import { prerender, routeStack } from 'lit-route-stack/vite';
import { defineConfig } from 'vite';

const config = './src/config.js';

// The modes: `cache` has the data cache and fetchEarly, `plain` no cache, and `late` no fetchEarly. `hydrated` is prerendered.
export default defineConfig(({ mode }) => ({
  plugins: [routeStack({ config }), mode === 'hydrated' && prerender({ config, origin: 'https://blog.example' })],
  define: { FETCHES_EARLY: mode !== 'late' },
  resolve: {
    dedupe: ['lit'],
    alias: { '#data': join(import.meta.dirname, `src/data-${mode === 'late' ? 'cache' : mode}.js`) },
  },
}));
