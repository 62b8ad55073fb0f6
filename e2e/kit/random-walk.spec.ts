import { expect, test } from './support/site';

/** Runs in the page. Gives the steps after which the address bar, the route, the view and the head disagreed. */
async function randomWalk(seed) {
  const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (list) => list[Math.floor(random() * list.length)];
  const outcomes = {};
  const names = ['a', 'b', 'c', 'lag', 'hop', 'boom', 'refused', 'nowhere'];
  const label = () => `${currentRoute().getRoute()} ${currentRoute().getParam('id')}`;
  const page = () => () => view(label())();
  // Browsers drop history writes and traversals that come too fast, so the walk keeps a person's pace.
  const PACE = 55;

  await boot({
    modules: [logNavigations({ info: ({ status }) => (outcomes[status] = (outcomes[status] ?? 0) + 1) })],
    onBootstrap: (app) => app.on('route', () => false, { controller: 'refused' }),
    pages: {
      a: page,
      b: page,
      c: page,
      refused: page,
      lag: async () => (await wait(random() * 3 * PACE), page()),
      hop: ({ redirect, params }) => redirect(`/${pick(['a', 'lag', 'boom'])}/${params.id}`),
    },
    layout: (content) =>
      html`${names.map((name) => html`<a href="/${name}/${Math.floor(random() * 3)}">${name}</a>`)}${content}`,
  });
  // Entries to go back to, so that the walk never leaves the document.
  for (let id = 0; id < 5; id++) await app.navigate(`/a/${id}`);

  let unblock;
  const index = () => history.state.usr.index;
  const canGoBack = (steps) => index() - steps > Math.max(2, window.highest - 40);
  const moves = [
    ...Array(5).fill(() => pick(document.querySelectorAll('route-outlet > a')).click()),
    () => canGoBack(1) && history.back(),
    () => canGoBack(2) && history.go(-2),
    () => history.forward(),
    () => void (location.hash = `part${Math.floor(random() * 3)}`),
    () => app.reload(),
    () => (unblock = unblock ? void unblock() : app.block(async () => (await wait(random() * PACE), random() < 0.4))),
  ];

  const faults = [];
  let checks = 0;
  for (let step = 0; step < 500; step++) {
    window.highest = Math.max(window.highest ?? 0, index());
    pick(moves)();
    await wait(PACE);
    if (random() < 0.5) continue;
    // The check must share a task with the last look: a late Back may move the address bar in any other.
    for (let quiet = 0; quiet < 3; quiet = app.pending ? 0 : quiet + 1) await wait(5);
    checks++;

    const [, name, id] = location.pathname.split('/');
    const failure = { boom: 'Something went wrong', nowhere: 'Page not found' }[name];
    const title = failure ?? `${name} ${id}`;
    const expected = [name === 'nowhere' ? undefined : name, title, title, failure ? [] : [`About ${title}`]];
    const descriptions = [...document.querySelectorAll('meta[name=description]')].map((tag) => tag.content);
    const actual = [currentRoute().getRoute(), document.querySelector('h1').textContent, document.title, descriptions];
    if (JSON.stringify(actual) !== JSON.stringify(expected)) faults.push({ step, expected, actual });
  }
  unblock?.();
  return { faults, checks, outcomes: Object.keys(outcomes).sort() };
}

test('over a seeded walk of 500 steps, the address bar, the route, the view and the head agree', async ({ site }) => {
  test.slow();
  const { faults, checks, outcomes } = await site.open('/a/0', randomWalk, { data: 20261221 });
  expect(faults).toEqual([]);
  expect(checks).toBeGreaterThan(200);
  expect(outcomes).toEqual(['blocked', 'done', 'failed', 'superseded']);
  expect([...new Set(await site.takeErrors())]).toEqual(['secret detail']);
});
