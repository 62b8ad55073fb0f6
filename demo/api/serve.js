import { setTimeout as sleep } from 'node:timers/promises';
import { answer } from './answer.ts';

/** Middleware for Node. The delays are long enough to see what the cache saves. */
export async function serveApi({ method, url }, response, next) {
  if (!/^\/api\/ideas($|[/?])/.test(url)) return next();
  await sleep(url.includes('/comments') ? 1200 : 400);
  const answered = answer(method, url);
  response.writeHead(answered.status, { 'content-type': 'application/json', 'cache-control': 'no-store' });
  response.end(await answered.text());
}

/** Serves the API beside the app, under `vite` and `vite preview`. */
export function demoApi() {
  const use = ({ middlewares }) => void middlewares.use(serveApi);
  return { name: 'demo-api', configureServer: use, configurePreviewServer: use };
}
