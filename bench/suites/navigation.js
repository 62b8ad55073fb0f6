// Whole navigations, from the call until history, DOM and title are current, against other routers.
import { compare, expectSame, median } from '../lib/compare.js';
import { navigatorNames, startNavigator } from '../lib/navigators.js';
import { createLinks, createPages, stopOf } from '../lib/site.js';

/** In each turn: the navigations that settle a newly started app, then those that are timed. */
const UNTIMED = 2;
const TIMED = 7;

const linkAnchors = (root) =>
  [...root.querySelectorAll('nav > *')].map((link) => link.shadowRoot?.firstElementChild ?? link);

function checkArrival(name, root, { rows, links, arrives }, stop, previousEntry) {
  const heading = root.querySelector('h1');
  const currentLinks = linkAnchors(root).filter((anchor) => anchor.ariaCurrent === 'page');
  const check = (what, actual, expected) => expectSame(`${name} at ${stop.url}, ${what}`, actual, expected);
  // A write that was dropped, delayed or turned into a replacement would leave the URL or the key as they were.
  check('history', [location.pathname, navigation.currentEntry.key !== previousEntry], [stop.url, true]);
  check('title and heading', [document.title, heading.textContent], [stop.title, stop.title]);
  check('rows', root.querySelectorAll('li, p').length, rows);
  check(
    'current link',
    currentLinks.map(({ pathname }) => pathname),
    links.length && stop.url === stop.page.path ? [stop.url] : [],
  );
  if (arrives) check('scroll and focus', [scrollY, document.activeElement === heading], [0, true]);
}

/** A contender's turn. They share the top-level page and its real history, so each starts and stops its own app. */
function turnOf(name, { rows = 20, linkCount = 0, arrives = false }) {
  const site = { rows, arrives, pages: createPages(rows), links: createLinks(linkCount) };
  let step = 0;
  return async () => {
    history.replaceState(null, '', stopOf(site.pages, step).url);
    const root = document.body.appendChild(document.createElement('div'));
    root.style.minHeight = '200vh';
    const app = await startNavigator(name, root, site);
    const times = [];
    for (let count = 0; count < UNTIMED + TIMED; count++) {
      const stop = stopOf(site.pages, ++step);
      const previousEntry = navigation.currentEntry.key;
      // As after a user's click: a task of its own, on a page that is laid out and scrolled.
      await new Promise((resolve) => setTimeout(resolve));
      scrollTo(0, 100);
      const start = performance.now();
      await app.go(stop);
      times.push(performance.now() - start);
      checkArrival(name, root, site, stop, previousEntry);
    }
    app.stop?.();
    root.remove();
    // A history write wakes the browser's other processes, which now and then take the core away.
    return { elapsed: median(times.slice(UNTIMED)) };
  };
}

function everyContender(title, site) {
  const contenders = navigatorNames.map((name) => [name, turnOf(name, site)]);
  return compare(title, Object.fromEntries(contenders), { rounds: 21 });
}

function manyLinks() {
  const contenders = ['lit-route-stack', 'vue-router'].flatMap((name) =>
    [100, 1000].map((linkCount) => [`${name}, ${linkCount} links`, turnOf(name, { linkCount })]),
  );
  return compare('Navigate, with links in the layout', Object.fromEntries(contenders), {
    rounds: 11,
    warmUps: 1,
  });
}

export default async function run() {
  return [
    await everyContender('Navigate, a page of 20 rows', {}),
    await everyContender('Navigate, a heading alone', { rows: 0 }),
    await everyContender('Navigate, 20 rows, with scroll, focus and announcement', { arrives: true }),
    await manyLinks(),
  ];
}
