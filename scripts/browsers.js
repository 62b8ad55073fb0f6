// Finds the browsers that the tests and benchmarks drive, and installs them where they are missing.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const browsers = {
  chromium: {
    setting: 'CHROMIUM_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
    debianPackage: 'chromium',
    downloadedTo: () => chromium.executablePath(),
  },
  firefox: { setting: 'FIREFOX_PATH', commands: ['firefox-esr', 'firefox'], debianPackage: 'firefox-esr' },
  webkit: { setting: 'WEBKIT_DRIVER_PATH', commands: ['WebKitWebDriver'], debianPackage: 'webkit2gtk-driver' },
  // WebKitGTK has no headless mode.
  xvfb: { setting: 'XVFB_PATH', commands: ['Xvfb'], debianPackage: 'xvfb' },
};

const run = (command, ...args) =>
  spawnSync(command, args, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }).status ===
  0;

export function findOnPath(commands) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
}

export function installDebianPackage(name) {
  if (process.getuid?.() !== 0 || !findOnPath(['apt-get'])) return false;
  return run('apt-get', 'update', '-qq') && run('apt-get', 'install', '-y', '-qq', name);
}

function find({ setting, commands, downloadedTo }) {
  const given = process.env[setting];
  if (given && !existsSync(given))
    throw new Error(`${setting} is ${given}, which does not exist. Correct or unset it.`);
  return given || findOnPath(commands) || [downloadedTo?.()].find((path) => path && existsSync(path));
}

/** The path of one of `browsers`: from its setting, the PATH, Playwright's download or Debian's package. */
export function browserPath(name) {
  const browser = browsers[name];
  if (!find(browser) && browser.downloadedTo) {
    run(
      process.execPath,
      createRequire(import.meta.url).resolve('@playwright/test/cli'),
      'install',
      '--no-shell',
      name,
    );
  }
  if (!find(browser)) installDebianPackage(browser.debianPackage);
  const path = find(browser);
  if (path) return path;
  throw new Error(
    `No ${name} was found, and none could be installed. Install it (Debian: sudo apt-get install ` +
      `${browser.debianPackage}), or set ${browser.setting} to the full path of its executable.`,
  );
}

/** Playwright's launch options for Chromium, kept off the network. */
export function chromiumOptions(...args) {
  return {
    executablePath: browserPath('chromium'),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      ...args,
    ],
  };
}
