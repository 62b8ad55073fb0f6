import { setTimeout as sleep } from 'node:timers/promises';
import { expectSame } from '../lib/compare.js';
import { API_DELAY, ROUND_TRIP } from './host.js';

const SLOW_PHONE = { offline: false, latency: 0, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
const HOVER = 600;
const PAUSE = 300;
const LINK_TOLERANCE = 60;

/** Runs in the page. Notes when each heading is in the document and laid out, counted from the last input. */
function watchPage() {
  const waits = [];
  let heading;
  let start = 0;
  let wake;
  const begin = () => (start = performance.now());
  addEventListener('click', begin, true);
  new MutationObserver(() => {
    const element = document.querySelector('h1');
    if (!element || element.textContent === heading) return;
    heading = element.textContent;
    // Two microtasks on, elements that this render made have rendered too.
    Promise.resolve()
      .then()
      .then(() => {
        document.body.getBoundingClientRect();
        waits.push(performance.now() - start);
        wake?.();
      });
  }).observe(document, { childList: true, characterData: true, subtree: true });

  window.goBack = () => (begin(), history.back());
  window.nextWait = async () => {
    if (!waits.length) await new Promise((resolve) => (wake = resolve));
    return waits.shift();
  };
}

async function openSlowPage(browser) {
  const context = await browser.newContext();
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', SLOW_PHONE);
  return { context, page };
}

/** Times one bare API request, and throws unless it takes the round trip and the API's time together. */
export async function checkLink(browser, host) {
  const { context, page } = await openSlowPage(browser);
  await page.goto(`${host.origin}/api/posts`);
  const time = await page.evaluate(async () => {
    const start = performance.now();
    await (await fetch('/api/posts/1')).json();
    return performance.now() - start;
  });
  await context.close();
  const wanted = ROUND_TRIP + API_DELAY;
  if (time < wanted - 2 || time > wanted + LINK_TOLERANCE)
    throw new Error(`A bare API request took ${time.toFixed(0)} ms, not about ${wanted}. Is the machine busy?`);
  return time;
}

/** One visitor with an empty cache. Gives the four waits in milliseconds, and the bytes sent. */
export async function tour(browser, { name, host, hasOnePage, isPrerendered }) {
  const { context, page } = await openSlowPage(browser);
  await page.addInitScript(watchPage);

  async function arrival(path, title) {
    const timeout = sleep(20_000, undefined, { ref: false });
    const wait = await Promise.race([page.evaluate(() => window.nextWait()), timeout]);
    await sleep(PAUSE);
    const shown = await page.evaluate(() => [
      location.pathname,
      document.title,
      document.querySelector('h1')?.textContent,
      document.querySelectorAll('main li, main p').length,
    ]);
    expectSame(`${name} at ${path}`, [...shown, typeof wait], [path, title, title, 20, 'number']);
    return wait;
  }

  const served = await (await fetch(`${host.origin}/posts/7`)).text();
  expectSame(`${name}, whether the host serves the heading`, served.includes('<h1'), !!isPrerendered);
  host.sent = host.apiRequests = 0;
  await page.goto(`${host.origin}/posts/7`, { waitUntil: 'commit' });
  const deepLink = await arrival('/posts/7', 'Post 7');
  const started = isPrerendered && { started: await (await page.waitForFunction(() => window.startedAt)).jsonValue() };
  // An early request that the page did not pick up would make two. A prerendered page may renew its data.
  if (!isPrerendered) expectSame(`${name}, API requests for the deep link`, host.apiRequests, 1);
  const firstBytes = host.sent;
  if (hasOnePage) {
    await context.close();
    return { deepLink, firstBytes };
  }

  // No pointer comes near it, so nothing is preloaded.
  await page.locator('a[href="/posts"]').evaluate((link) => link.click());
  const coldClick = await arrival('/posts', 'Posts');

  await page.locator('a[href="/authors/3"]').hover();
  await sleep(HOVER);
  await page.mouse.down();
  await page.mouse.up();
  const hoverClick = await arrival('/authors/3', 'Author 3');

  // Away from the links that Back brings under it.
  await page.mouse.move(1200, 1);
  await page.evaluate(() => window.goBack());
  const back = await arrival('/posts', 'Posts');

  await context.close();
  return { ...started, deepLink, hoverClick, coldClick, back, firstBytes, allBytes: host.sent };
}
