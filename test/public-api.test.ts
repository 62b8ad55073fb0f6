import { expect, test } from 'vitest';
import { customElementsManifest } from '../scripts/custom-elements.js';
import { entries } from '../scripts/entries.js';
import { apiReport, readPublicApi } from '../scripts/public-api.js';

const api = readPublicApi();

test('the public surface is the one in api-report.txt', async () => {
  await expect(apiReport(api)).toMatchFileSnapshot('../api-report.txt');
});

test('no public type mentions any', () => {
  expect(apiReport(api).match(/.*\bany\b.*/g)).toBeNull();
});

test('every export has TSDoc', () => {
  const exports = api.byEntry.flatMap((entry) => entry.exports);
  expect(exports.length).toBeGreaterThan(50);
  expect(exports.filter(({ summary }) => !summary).map(({ name }) => name)).toEqual([]);
});

test('custom-elements.json is current, and lists the attributes that the link observes', async () => {
  const manifest = customElementsManifest(api);
  await expect(manifest).toMatchFileSnapshot('../custom-elements.json');

  const elements = JSON.parse(manifest).modules.map(({ declarations }) => declarations[0]);
  expect(elements.map(({ tagName }) => tagName).sort()).toEqual(['route-inspector', 'route-link', 'route-outlet']);
  const { RouteLink } = await import('../dist/production/browser/elements/route-link.js');
  const link = elements.find(({ tagName }) => tagName === 'route-link');
  expect(link.members.map(({ attribute }) => attribute)).toEqual(RouteLink.observedAttributes);
});

test.each(entries)('$specifier loads on Node and defines no element', async ({ specifier }) => {
  expect(Object.keys(await import(specifier)).length).toBeGreaterThan(0);
  expect(globalThis.customElements?.get('route-link')).toBeUndefined();
});
