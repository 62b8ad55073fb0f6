import { prerender, routeStack } from 'lit-route-stack/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: 'demo/public',
  build: { outDir: 'demo-dist' },
  plugins: [
    routeStack({ config: './demo/config.ts' }),
    // It follows links, so it finds the articles, the invoices and the German pages by itself.
    prerender({ config: './demo/config.ts', origin: 'https://runway.example' }),
  ],
});
