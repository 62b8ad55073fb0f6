import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: 'demo/public',
  build: { outDir: 'demo-dist' },
});
