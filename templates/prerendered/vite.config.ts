import { prerender, routeStack } from 'lit-route-stack/vite';
import { defineConfig } from 'vite';

const config = './src/config.ts';

export default defineConfig({
  plugins: [
    routeStack({ config }),
    // Put your site's address here. The sitemap is made from it.
    prerender({ config, origin: 'https://example.com' }),
  ],
});
