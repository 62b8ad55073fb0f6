// Plays seeded tables and steps on @vaadin/router and on our Router, and requires the same DOM, callbacks and events.
// VAADIN_SEED and VAADIN_LEGS choose other seeds, or more of them.
import { fileURLToPath } from 'node:url';
import { expect, test } from '@playwright/test';
import { bundle, listen } from '../kit/support/site';

const FIRST_SEED = Number(process.env.VAADIN_SEED ?? 1);
const LEGS = Number(process.env.VAADIN_LEGS ?? 24);
const leg = fileURLToPath(new URL('page/leg.ts', import.meta.url));

const against = (specifier) => ({
  name: 'router-under-test',
  enforce: 'pre',
  resolveId(id, importer) {
    if (id === 'router-under-test') return this.resolve(specifier, importer);
    // Vaadin Router imports a module that reports usage statistics.
    return id.includes('vaadin-usage-statistics') ? '\0no-statistics' : undefined;
  },
  load: (id) => (id === '\0no-statistics' ? 'export function usageStatistics() {}' : undefined),
});

/** Each leg has a frame of its own, and so a new document and a new allowance of history writes. */
async function playInFrame([name, seed]) {
  const frame = Object.assign(document.createElement('iframe'), { src: `/${name}` });
  await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
  const stuck = new Promise((resolve) => setTimeout(resolve, 20_000, [{ step: `${name} is stuck`, events: [] }]));
  const trace = JSON.stringify(await Promise.race([frame.contentWindow.playLeg(seed), stuck]));
  frame.remove();
  return JSON.parse(trace);
}

test('does what Vaadin Router does', async ({ page }) => {
  test.setTimeout(60_000 + LEGS * 3000);
  const scripts = {
    '/theirs.js': await bundle(leg, 'production', against('@vaadin/router')),
    '/ours.js': await bundle(leg, 'production', against('lit-route-stack/vaadin')),
  };
  const server = await listen(({ url }, response) => {
    const script = scripts[`${url}.js`] ? `<script type="module" src="${url}.js"></script>` : '';
    response.writeHead(200, {
      'content-type': scripts[url] ? 'text/javascript' : 'text/html',
      'content-security-policy': "default-src 'self'",
    });
    response.end(scripts[url] ?? `<!doctype html><body>${script}`);
  });

  const seen = [];
  try {
    await page.goto(server.origin);
    for (let seed = FIRST_SEED; seed < FIRST_SEED + LEGS; seed++) {
      const theirs = await page.evaluate(playInFrame, ['theirs', seed]);
      const ours = await page.evaluate(playInFrame, ['ours', seed]);
      const firstDifference = theirs.findIndex((step, index) => JSON.stringify(step) !== JSON.stringify(ours[index]));
      expect.soft(ours[firstDifference], `seed ${seed}, step ${firstDifference}`).toEqual(theirs[firstDifference]);
      seen.push(...theirs);
    }
  } finally {
    server.close();
  }

  // The comparison means something only if the steps have reached the cases that it is for.
  const count = (pattern) => seen.filter(({ step, events }) => pattern.test([step, ...events].join('\n'))).length;
  expect(count(/^onAfterLeave/m), 'pages left').toBeGreaterThan(LEGS);
  expect(count(/^onBeforeEnter[^]*^onBeforeLeave/m), 'redirects from onBeforeEnter').toBeGreaterThan(0);
  expect(count(/^(?![^]*changed)[^]*onBefore/), 'prevented navigations').toBeGreaterThan(0);
  expect(count(/^back /), 'steps back').toBeGreaterThan(0);
  expect(count(/^overtake /), 'overtaken navigations').toBeGreaterThan(0);
});
