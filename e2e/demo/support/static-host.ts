import { existsSync, readFileSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { serveApi } from '../../../demo/api/serve.js';
import { listen } from '../../kit/support/site.js';

const types = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.xml': 'application/xml',
};

/** Serves a folder as a host that knows none of our routes would: its files, and 404.html for the rest. The API is beside it. */
export function serveFolder(folder) {
  function serveFile(request, response) {
    const path = join(folder, new URL(request.url, 'http://localhost').pathname);
    const found = [path, `${path}.html`, join(path, 'index.html')].find(
      (file) => existsSync(file) && statSync(file).isFile(),
    );
    const file = found ?? join(folder, '404.html');
    response.writeHead(found ? 200 : 404, { 'content-type': types[extname(file)] }).end(readFileSync(file));
  }
  return listen((request, response) => serveApi(request, response, () => serveFile(request, response)));
}
