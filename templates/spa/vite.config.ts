import { routeStack } from 'lit-route-stack/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [routeStack({ config: './src/config.ts' })],
});
