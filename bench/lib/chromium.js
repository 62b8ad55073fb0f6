import { once } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from '@playwright/test';
import { chromiumOptions } from '../../scripts/browsers.js';
import { bundle } from './bundle.js';

/** Bundles a suite for production and runs it in a fresh browser. Any path serves an empty page. */
export async function runInChromium(file, options) {
  const code = await bundle(file);
  const server = createServer((request, response) => {
    const isScript = request.url === '/suite.js';
    // Isolation gives `performance.now()` its finest resolution.
    response.writeHead(200, {
      'content-type': isScript ? 'text/javascript' : 'text/html',
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(isScript ? code : '<!doctype html><meta charset="utf-8"><title>Benchmark</title><body>');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  let browser;
  try {
    // Without the flag, Chromium drops history writes past about 200 in ten seconds.
    browser = await chromium.launch(chromiumOptions('--disable-ipc-flooding-protection'));
    console.log(`\nChromium ${browser.version()}`);
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    return await page.evaluate(async (options) => (await import('/suite.js')).default(options), options);
  } finally {
    await browser?.close();
    server.close();
  }
}
