// The production server, which `npm start` runs. In development, Vite takes its place.
import { readFileSync } from 'node:fs';
import { serve } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { createHandler } from 'lit-route-stack/server';
import { config } from './config.js';

const { PORT = '3000', HOST = '127.0.0.1', ORIGIN } = process.env;

const renderPage = createHandler(config, {
  shell: readFileSync('dist/index.html', 'utf8'),
  manifest: readFileSync('dist/.vite/route-stack.json', 'utf8'),
  origin: ORIGIN,
});
const serveFile = serveStatic({ root: 'dist' });

// The shell and the manifest are in dist/ too, but they are for the handler, and not for visitors.
const isForHandler = (path: string) => path === '/' || path === '/index.html' || path.startsWith('/.vite/');

const server = new Hono();
server.get('*', (context, next) => (isForHandler(context.req.path) ? next() : serveFile(context, next)));
server.all('*', (context) => renderPage(context.req.raw));

serve({ fetch: server.fetch, hostname: HOST, port: Number(PORT) }, ({ port }) => {
  console.log(`Listening on http://${HOST}:${port}`);
});
