import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';

const API_DELAY = 150;

const twenty = Array.from({ length: 20 }, (_, index) => String(index + 1));
const textAbout = (subject) => twenty.map((line) => `Paragraph ${line} of ${subject}. ${'Some more text. '.repeat(8)}`);
const answers = [
  ['posts', twenty.map((id) => ({ id, title: `Post ${id}`, author: { id, name: `Author ${id}` } }))],
  ...twenty.map((id) => [`posts/${id}`, { title: `Post ${id}`, paragraphs: textAbout(`post ${id}`) }]),
  ...twenty.map((id) => [`authors/${id}`, { name: `Author ${id}`, paragraphs: textAbout(`author ${id}`) }]),
];

const resource = (type, caching, body) => ({
  headers: { 'content-type': type, 'cache-control': caching, 'content-encoding': 'gzip' },
  body: gzipSync(body, { level: 9 }),
});

/** A static host for a built app, with the API beside it. `sent` counts the bytes of the bodies. */
export async function startHost(folder) {
  const page = resource('text/html', 'no-cache', readFileSync(join(folder, 'index.html')));
  const resources = new Map([
    ...answers.map(([path, value]) => [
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
    if (url.startsWith('/api/')) await sleep(API_DELAY);
    host.sent += body.length;
    response.writeHead(200, headers).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = { origin: `http://127.0.0.1:${server.address().port}`, sent: 0, close: () => server.close() };
  return host;
}
