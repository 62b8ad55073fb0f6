import { defineConfig } from '@playwright/test';
import { browserPath, chromiumOptions } from './scripts/browsers.js';

const engines = {
  chromium: () => ({
    browserName: 'chromium',
    // Playwright turns off Chromium's limit on history writes, which users' browsers have.
    launchOptions: { ...chromiumOptions(), ignoreDefaultArgs: ['--disable-ipc-flooding-protection'] },
  }),
  firefox: () => ({
    browserName: 'firefox',
    channel: 'moz-firefox',
    launchOptions: { executablePath: browserPath('firefox') },
  }),
  webkit() {
    // Installed here, once, and started by e2e/webkit.
    ['webkit', 'xvfb'].forEach(browserPath);
    return { browserName: 'webkit' };
  },
};
const name = process.env.E2E_BROWSER ?? 'chromium';

// The tests start their own servers on free loopback ports, and need dist/ and demo-dist/ built.
export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
  // The other folders need Playwright's own `page`.
  projects: [{ name, use: engines[name](), ...(name === 'webkit' && { testMatch: /e2e.(kit|walk).*\.spec\.ts$/ }) }],
});
