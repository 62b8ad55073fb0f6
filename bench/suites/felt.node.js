// The waits that a visitor feels on a slow phone link, in production builds of one small app.
import { chromium } from '@playwright/test';
import { chromiumOptions } from '../../scripts/browsers.js';
import { buildContenders } from '../felt/builds.js';
import { startHost } from '../felt/host.js';
import { checkLink, tour } from '../felt/tour.js';
import { median } from '../lib/compare.js';

const ROUNDS = 5;

const figures = [
  ['deepLink', 'A deep link', 'ms', 1],
  ['started', 'A deep link, until a prerendered page is hydrated', 'ms', 1],
  ['hoverClick', 'A click after a hover', 'ms', 1],
  ['coldClick', 'A cold click', 'ms', 1],
  ['back', 'Back', 'ms', 1],
  ['firstBytes', 'Sent for the deep link', 'kB', 1000],
  ['allBytes', 'Sent for the whole tour', 'kB', 1000],
];

export default async function run() {
  const contenders = [];
  let browser;
  try {
    for (const built of await buildContenders())
      contenders.push({ ...built, host: await startHost(built.folder), tours: [] });
    browser = await chromium.launch(chromiumOptions());
    console.log(`\nChromium ${browser.version()}`);
    // The browser's first page pays for its start.
    await tour(browser, contenders[0]);
    console.log(`A bare API request takes ${(await checkLink(browser, contenders[0].host)).toFixed(0)} ms`);
    for (let round = 0; round < ROUNDS; round++) {
      for (let turn = 0; turn < contenders.length; turn++) {
        const contender = contenders[(round + turn) % contenders.length];
        contender.tours.push(await tour(browser, contender));
      }
    }
  } finally {
    await browser?.close();
    for (const { host } of contenders) host.close();
  }

  return figures.map(([key, title, unit, scale]) => {
    const measured = contenders.filter(({ tours }) => key in tours[0]);
    // Ratios are to the page with no router, where that has the figure.
    const base = measured.find(({ hasOnePage }) => hasOnePage) ?? measured[0];
    const rows = measured.map(({ name, tours }) => ({
      name,
      value: median(tours.map((each) => each[key])) / scale,
      ratio: median(tours.map((each, round) => each[key] / base.tours[round][key])),
    }));
    return { title, unit, rows };
  });
}
