// Drives legs of the walk from Node: the `walker` fixture.
import { fileURLToPath } from 'node:url';
import { bundle, listen } from '../kit/support/site';
import { test as base } from '../webkit/fixtures';
import { settingOf, stepsOf } from './steps';

const entry = fileURLToPath(new URL('page/leg.ts', import.meta.url));
// In an unseen frame, the browser has no toolbar to update and nothing to paint, and the history is as real.
const top = '<!doctype html><link rel="icon" href="data:,"><iframe src="/frame" style="visibility:hidden"></iframe>';
const frame = '<!doctype html><title>Shell</title><script type="module" src="/leg.js"></script>';
let bundled;

/** Runs in the page. From then on, the browser drops its oldest entry for each new one. */
function fillTab() {
  for (let count = 0, length; count < 95 && length !== history.length; count++) {
    length = history.length;
    history.pushState(null, '');
    // The first push may have cut off entries.
    if (!count) length = undefined;
  }
}

/** Runs in the page. */
function walkInFrame([steps, hasNavigationApi, setting]) {
  const frame = frames[0];
  frame.realNavigation ??= frame.navigation;
  frame.navigation = hasNavigationApi ? frame.realNavigation : undefined;
  return frame.walkLeg(steps, setting);
}

export const test = base.extend({
  // Without Chromium's limit on history writes: the walk is far faster than a person, and has refusals of its own.
  launchOptions: [({ launchOptions }, use) => use({ ...launchOptions, ignoreDefaultArgs: [] }), { scope: 'worker' }],

  async walker({ page, browserName }, use) {
    const code = await (bundled ??= bundle(entry, 'production'));
    const server = await listen(({ url }, response) => {
      const [type, body] = url === '/leg.js' ? ['text/javascript', code] : ['text/html', url === '/' ? top : frame];
      response.writeHead(200, { 'content-type': type }).end(body);
    });
    await page.goto(server.origin);
    let needsReload = false;

    async function run(steps, { isTabFull = false, hasNavigationApi = true, ...setting } = {}) {
      if (needsReload) await page.reload();
      if (isTabFull) await page.evaluate(fillTab);
      // WebKit counts the writes of a frame with those of its page.
      if (isTabFull && browserName === 'webkit') await page.reload();
      const result = await page.evaluate(walkInFrame, [steps, hasNavigationApi, setting]);
      // WebKit's limit on history writes cannot be turned off, but each document has its own.
      needsReload = browserName === 'webkit' || result.faults.length > 0;
      return result;
    }

    /** Leaves out every step that the fault does not need. */
    async function shorten(steps, setting) {
      for (const size of [16, 8, 4, 2, 1, 1]) {
        for (let start = steps.length - size; start >= 0; start -= size) {
          const fewer = steps.toSpliced(start, size);
          if ((await run(fewer, setting)).faults.length) steps = fewer;
        }
      }
      return steps;
    }

    await use({
      run,
      /** Walks the leg of a seed. Gives a report if it finds a fault. */
      async walk(seed) {
        const steps = stepsOf(seed);
        const setting = settingOf(seed);
        const { faults, taken } = await run(steps, setting);
        if (!faults.length) return undefined;
        const fewest = await shorten(steps.slice(0, taken), setting);
        return [
          `Seed ${seed}: ${faults.join('; ')}`,
          `Replay it: npm run test:walk -- --engine ${browserName} --seed ${seed} --steps 1`,
          `Its setting: ${JSON.stringify(setting)}`,
          `Its steps: ${steps.slice(0, taken).join(', ')}`,
          `Cut down: ${fewest.join(', ')}`,
          `Those give: ${(await run(fewest, setting)).faults.join('; ')}`,
        ].join('\n');
      },
    });
    server.close();
  },
});
