// The app that is walked. Its paths are /:org/:kind/:id, and each page says what it is and which data it saw.
import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { createApp, currentRoute, dialogs, headTitle, keepAlive } from 'lit-route-stack';
import { dataCache, read } from 'lit-route-stack/data';

/** `world` stands for all that is outside the app: its server, and what is broken there. */
export function createWalkedApp(world, gates, history) {
  const fail = (what) => {
    throw new Error(`planned: ${what}`);
  };
  /** The server answers at once, and the answer may be slow on its way. So a write can overtake it. */
  async function fetchVersion(gate) {
    const { version } = world;
    await gates.pass(gate);
    return version;
  }

  const heading = (text) => html`${headTitle(text)}<h1>${text}</h1>`;
  const stamp = (source, version) => html`<p data-source=${source}>${version}</p>`;

  function viewOf({ location, headMeta, query }, body) {
    const name = `${location.pathname} ${query.get('q') ?? ''}`.trim();
    headMeta().setName('description', name);
    return () => html`${heading(name)}${body}`;
  }

  async function page(context) {
    if (world.isDown) fail('outage');
    return viewOf(context, stamp('action', await fetchVersion('action')));
  }

  async function cachedPage(context) {
    if (world.isDown) fail('outage');
    async function queryFn({ client, queryKey }) {
      world.requests++;
      const stumbles = world.willStumble && !client.getQueryState(queryKey).fetchFailureCount;
      world.willStumble = false;
      if (stumbles) fail('request');
      return { version: await fetchVersion('query'), note: world.note };
    }
    const options = { queryFn, retry: 1, retryDelay: 100, gcTime: world.gcTime };
    const { version, note } = await read(context, { queryKey: ['notes', context.params.org], ...options });
    await gates.pass('action');
    return viewOf(context, html`${stamp('cache', version)}<output>${note}</output>`);
  }

  /** Its element notes the first path that it was rendered for. */
  async function keptPage(context) {
    const view = await (context.params.org === 'x' ? page : cachedPage)(context);
    const { pathname } = context.location;
    const noteFirstPath = (element) => void (element && (element.dataset.first ??= pathname));
    return () => html`${view()}<i data-path=${pathname} ${ref(noteFirstPath)}></i>`;
  }

  async function modalPage(context) {
    const view = await (context.params.org === 'x' ? page : cachedPage)(context);
    return () => html`${view()}<u data-is-dialog=${context.isDialog}></u>`;
  }

  const toPage = ({ redirect, params }) => redirect(`/${params.org}/page/${params.id}`);

  async function save(context) {
    const write = world.writes.get(context.params.id + (context.form.get('part') ?? ''));
    write.runs++;
    write.wasEarly = !!write.after && !world.writes.get(write.after).isDone;
    await gates.pass('write');
    write.wasAborted = context.signal.aborted;
    world.version++;
    await gates.pass('answer');
    write.isDone = true;
    const ending = context.form.get('ending');
    if (ending === 'fail') fail('write');
    if (ending === 'view') return viewOf(context, html`<s></s>`);
    return ending === 'redirect' ? toPage(context) : undefined;
  }

  const actions = {
    page,
    read: cachedPage,
    kept: keptPage,
    modal: modalPage,
    deep: page,
    vault: page,
    closed: page,
    moved: page,
    boom: async () => (await gates.pass('action'), fail('action')),
    hop: async (context) => (await gates.pass('action'), toPage(context)),
    loop: ({ redirect, location }) => redirect(location.pathname + location.search),
    inner: ({ forward, params }) => forward('page', { org: params.org, id: params.id }),
    async signout(context) {
      await gates.pass('write');
      world.version++;
      context.invalidate();
      return toPage(context);
    },
  };

  const chunk = (fails) => async () => (await gates.pass('chunk'), fails() ? fail('chunk') : { indexAction: page });
  let attempts = 0;
  const controllers = {
    ...Object.fromEntries(
      Object.entries(actions).map(([kind, indexAction]) => [kind, async () => ({ indexAction, saveAction: save })]),
    ),
    lazy0: chunk(() => false),
    lazy1: chunk(() => false),
    lazy2: chunk(() => !attempts++),
    lost: chunk(() => !world.isMended),
  };

  const settings = {
    page: { actions: { POST: 'save' } },
    read: { actions: { POST: 'save' } },
    vault: { guard: async () => (await gates.pass('guard'), world.isLocked ? false : undefined) },
    closed: { guard: async () => (await gates.pass('guard'), false) },
    moved: { guard: async (context) => (await gates.pass('guard'), toPage(context)) },
    signout: { preload: false },
    kept: { keepAlive: world.isLarge },
    modal: { dialog: world.isLarge },
    deep: {
      path: '/deep',
      mayTerminate: false,
      children: async () => (await gates.pass('chunk'), { routes: { item: { path: '/:id' } } }),
    },
  };

  const errorView = ({ status, error }) =>
    html`${heading(`${status} ${currentRoute().getParam('id') ?? ''}`.trim())}<pre>${error?.message}</pre>`;

  return createApp({
    history,
    modules: [dataCache({ preload: true }), ...(world.isLarge ? [keepAlive({ max: 2 }), dialogs()] : [])],
    controllers,
    errors: { error: errorView, notFound: errorView },
    routes: {
      org: {
        path: '/:org',
        mayTerminate: false,
        load: async ({ params }) => ({ org: params.org, version: await fetchVersion('load') }),
        layout: (content, { loaded }) =>
          html`<nav>${loaded('org').org}</nav>${stamp('load', loaded('org').version)}${content}`,
        children: Object.fromEntries(
          Object.keys(controllers).map((kind) => [
            kind,
            { path: `/${kind}/:id`, defaults: { controller: kind }, ...settings[kind] },
          ]),
        ),
      },
    },
  });
}
