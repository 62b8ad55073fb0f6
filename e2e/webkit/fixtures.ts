// Playwright cannot drive a system WebKit, so there its `page` is ours, over WebDriver.
import { readFileSync } from 'node:fs';
import { test as base } from '@playwright/test';

/** What WebKitGTK's driver cannot do. A test that asks for one of these is skipped, with the reason. */
const beyondTheDriver = {
  'sends no events': ['on', 'once', 'waitForEvent', 'waitForRequest', 'waitForResponse', 'exposeFunction'],
  'cannot intercept requests': ['route'],
  'cannot emulate media features, a viewport or a clock': ['emulateMedia', 'setViewportSize', 'clock'],
  'cannot collect garbage': ['requestGC'],
};

const skip = (reason) => base.skip(true, `WebKit's driver ${reason}`);
// eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
const noContext = ({}, _use) => skip('has one browser context, with no options');

const webKitFixtures = {
  webKit: [
    // eslint-disable-next-line no-empty-pattern -- as above
    async ({}, use) => {
      const { launchWebKit } = await import('./webdriver');
      const launched = {};
      await use((isComposited) => (launched[isComposited] ??= launchWebKit({ isComposited })));
      for (const webKit of Object.values(launched)) await (await webKit).close();
    },
    { scope: 'worker' },
  ],
  context: noContext,
  async page({ webKit, javaScriptEnabled, hasTouch }, use, { file }) {
    if (!javaScriptEnabled || hasTouch) noContext({});
    // Compositing in software takes twice as long, but a view transition crashes without it.
    const isComposited = /viewTransition/i.test(readFileSync(file, 'utf8'));
    const page = await (await import('./page')).openPage(await webKit(isComposited));
    for (const [reason, members] of Object.entries(beyondTheDriver)) {
      for (const member of members) Object.defineProperty(page, member, { get: () => skip(reason) });
    }
    await use(page);
    await page.close();
  },
};

/** Playwright's `test`, for all three engines. */
export const test = process.env.E2E_BROWSER === 'webkit' ? base.extend(webKitFixtures) : base;
