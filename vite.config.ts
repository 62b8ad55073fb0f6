import { prerender, routeStack } from 'lit-route-stack/vite';
import { defineConfig } from 'vite';
import { demoApi } from './demo/api/serve.js';

export default defineConfig({
  publicDir: 'demo/public',
  build: { outDir: 'demo-dist' },
  plugins: [
    demoApi(),
    routeStack({ config: './demo/config.ts' }),
    // It follows links, so it finds the articles, the invoices and the German pages by itself.
    prerender({ config: './demo/config.ts', origin: 'https://runway.example' }),
  ],
});
