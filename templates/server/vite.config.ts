import { routeStack } from 'lit-route-stack/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [
    routeStack({
      config: './src/config.ts',
      // The dev server renders pages on the server, as production does.
      ssr: true,
      // A file with .server. in its name never reaches a browser.
      serverOnly: /\.server\./,
    }),
  ],
});
