// The part of Playwright's `Page` that the specs use, on a new WebKitGTK window.
import { setTimeout as wait } from 'node:timers/promises';
import { createInput } from './input';
import { createLocator, finders } from './locator';
import { createScripts, retry } from './scripts';

export async function openPage({ send: sendToSession }) {
  const firstWindow = await sendToSession('GET', '/window');
  // A new tab would open hidden, and get no animation frames.
  const { handle } = await sendToSession('POST', '/window/new', { type: 'window' });
  await sendToSession('POST', '/window', { handle });

  // What a test leaves running must not reach the next test's window.
  let isClosed = false;
  const send = async (...command) => {
    if (isClosed) throw new Error('The page has been closed');
    return sendToSession(...command);
  };
  const { call, callOn, lastUrl } = createScripts(send);
  const input = createInput(send);
  const find = (selector) => createLocator({ callOn, ...input }, selector);
  const evaluate = (source, arg) => call(typeof source === 'string' ? `() => (${source})` : source, arg);

  /** Does something that leaves the document or its URL, and waits until the next has loaded. */
  async function load(leave, { waitUntil } = {}, { mayStay = false } = {}) {
    const place = () => [performance.timeOrigin, location.href, document.readyState];
    const [documentBefore, urlBefore] = await retry('the document', () => call(place));
    await leave();
    await retry('the page to load', async () => {
      const [documentNow, url, state] = await call(place);
      const hasLeft = documentNow !== documentBefore || (mayStay && url !== urlBefore);
      return hasLeft && (waitUntil === 'commit' || state === 'complete');
    });
  }
  const traverse = (delta) => (options) =>
    load(() => call((delta) => void setTimeout(() => history.go(delta)), delta), options, { mayStay: true });

  const page = {
    ...input,
    ...finders(find),
    evaluate,
    $eval: (selector, source, arg) => find(selector).first().evaluate(source, arg),
    $$eval: (selector, source, arg) => find(selector).evaluateAll(source, arg),
    click: (selector, options) => find(selector).first().click(options),
    fill: (selector, text) => find(selector).first().fill(text),
    url: lastUrl,
    title: () => call(() => document.title),
    content: () => call(() => document.documentElement.outerHTML),
    goto: (url, options) => load(() => send('POST', '/url', { url }), options, { mayStay: url.includes('#') }),
    reload: (options) => load(() => send('POST', '/refresh'), options),
    goBack: traverse(-1),
    goForward: traverse(1),
    waitForTimeout: wait,
    waitForFunction: (source, arg, { timeout } = {}) =>
      retry(source, () => call(`async (arg) => !!(await (${source})(arg))`, arg), timeout),
    screenshot: async () => Buffer.from(await send('GET', '/screenshot'), 'base64'),

    /** The driver has no such thing, so the site puts these at the top of its pages. */
    initScripts: [],
    async addInitScript(source, arg) {
      page.initScripts.push(typeof source === 'string' ? source : `(${source})(${JSON.stringify(arg)})`);
    },

    addScriptTag: ({ content }) =>
      call((text) => void document.head.append(Object.assign(document.createElement('script'), { text })), content),

    async close() {
      if (isClosed) return;
      isClosed = true;
      await sendToSession('DELETE', '/actions');
      await sendToSession('DELETE', '/window');
      await sendToSession('POST', '/window', { handle: firstWindow });
    },

    // Playwright's `expect` knows a page by these.
    _apiName: 'Page',
    context: () => ({ _options: {} }),
    mainFrame: () => find(':root'),
  };
  return page;
}
