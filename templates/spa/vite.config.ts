import { routeStack } from 'lit-route-stack/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [routeStack({ config: './src/config.ts' })],
  // Vite reloads the page when it first meets a package's entry point, which would swallow the click that led to it.
  optimizeDeps: { include: ['lit-route-stack/forms'] },
});
