import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { answers } from './shared/answers.js';

// The host adds both delays itself. Chromium's emulated latency is a minimum, so the API's time would hide inside it.
export const ROUND_TRIP = 150;
export const API_DELAY = 150;

const resource = (type, caching, body) => ({
  headers: { 'content-type': type, 'cache-control': caching, 'content-encoding': 'gzip' },
  body: gzipSync(body, { level: 9 }),
});

/** A static host for a built app, with the API beside it. `sent` counts the bytes of the bodies. */
export async function startHost(folder) {
  const pageIn = (file) => resource('text/html', 'no-cache', readFileSync(join(folder, file)));
  const pages = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.html'));
  const page = pageIn(pages.includes('200.html') ? '200.html' : 'index.html');
  const resources = new Map([
    ...pages.map((file) => [`/${file.replace(/(\/index)?\.html$/, '')}`, pageIn(file)]),
    ...[...answers].map(([path, value]) => [
      `/api/${path}`,
      resource('application/json', 'no-store', JSON.stringify(value)),
    ]),
    ...readdirSync(join(folder, 'assets')).map((file) => [
      `/assets/${file}`,
      resource('text/javascript', 'max-age=31536000, immutable', readFileSync(join(folder, 'assets', file))),
    ]),
  ]);
  const server = createServer(async ({ url }, response) => {
    const { headers, body } = resources.get(url) ?? page;
    const isApi = url.startsWith('/api/');
    if (isApi) host.apiRequests++;
    await sleep(ROUND_TRIP + (isApi ? API_DELAY : 0));
    host.sent += body.length;
    response.writeHead(200, headers).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = {
    origin: `http://127.0.0.1:${server.address().port}`,
    sent: 0,
    apiRequests: 0,
    close: () => server.close(),
  };
  return host;
}
