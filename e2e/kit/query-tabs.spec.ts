import { expect, test } from './support/site';

function setup() {
  const tabs = [
    { label: 'all', route: 'home', compareQuery: ['feed'] },
    { label: 'mine', route: 'home', query: { feed: 'mine' }, compareQuery: ['feed'] },
  ];
  return boot({
    config: { navigation: { default: tabs } },
    layout: (content) => html`
      <p id="compared">
        <a href=${routeLink('home', {}, { compareQuery: ['feed'] })}>all</a>
        <a href=${routeLink('home', {}, { query: { feed: 'mine' }, compareQuery: ['feed'] })}>mine</a>
      </p>
      <p id="ignored">
        <a href=${routeLink('home', {}, { ignoreQuery: ['page', 'sort'] })}>all</a>
        <a href=${routeLink('home', {}, { query: { feed: 'mine' }, ignoreQuery: ['page', 'sort'] })}>mine</a>
      </p>
      <p id="elements">
        <route-link route="home" ignore-query="page sort">all</route-link>
        <route-link route="home" query='{"feed":"mine"}' compare-query="feed">mine</route-link>
      </p>
      ${menu()}${content}`,
  });
}

test('links that name query keys mark exactly one tab', async ({ page, site }) => {
  await site.open('/', setup);
  const marked = () =>
    page.$$eval('a.active[aria-current], route-link[active][current], .menu [aria-current]', (links) =>
      links.map((link) => link.textContent),
    );
  for (const [url, tab] of [
    ['/', 'all'],
    ['/?page=2', 'all'],
    ['/?feed=mine', 'mine'],
    ['/?page=3&feed=mine&sort=old', 'mine'],
    ['/?feed=other', undefined],
    ['/a?feed=mine', undefined],
  ]) {
    await site.go(url);
    await expect.poll(marked, { message: url }).toEqual(tab ? [tab, tab, tab, tab] : []);
  }
});
