import { prerender } from 'lit-route-stack/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: 'demo/public',
  build: { outDir: 'demo-dist' },
  // It follows links, so it finds the articles, the invoices and the German pages by itself.
  plugins: [prerender({ config: './demo/config.ts', origin: 'https://runway.example' })],
});
