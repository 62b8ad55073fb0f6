/** Runs in the page. `note` is a kept view, and `user` a kept element whose tabs appear in a slot or a nested outlet. */
export function keptApp({ max = 5, nesting = 'slot', withCache = false } = {}) {
  Object.assign(window, { user: 'ann', version: 1, runs: 0 });
  const scroller = (id) =>
    html`<div id=${id} .style=${'height:80px;overflow:auto'}><p .style=${'height:900px'}>tall</p></div>`;
  element('route-probe', (host) => {
    window.probe = host;
    const here = url(null, {}, { reuse: true });
    return html`${headMeta().setName('probe', 'yes')}<i>${currentRoute(host).getParam('id')} ${here}</i>`;
  });
  element(
    'user-page',
    () => html`<input id="parent" />${scroller('parent-scroll')}
      ${nesting === 'slot' ? html`<slot></slot>` : html`<route-outlet></route-outlet>`}`,
  );
  element(
    'user-tab',
    (host) => html`<h2>${currentRoute(host).getRoute()}</h2><input id="tab" />${scroller('tab-scroll')}`,
  );

  async function indexAction(context) {
    const { params, query, headLink, isRefresh } = context;
    window.runs++;
    if (window.hold) await gate(window.hold);
    if (window.failure) throw new HttpError(window.failure);
    const version = withCache
      ? await read(context, {
          queryKey: ['note', params.id],
          queryFn: async () => window.version,
          staleTime: window.staleTime ?? 60_000,
          gcTime: 0,
        })
      : window.version;
    headLink({ rel: 'author', href: `/authors/${params.id}` });
    log.push(isRefresh ? 'refresh' : 'action');
    return () => html`${headTitle(`Note ${params.id}`)}
      <h1>note ${params.id}</h1><output>${version}${query.get('q')}</output><b>${context.loaded('note')}</b>
      <form method="post" ${routeForm()} ${window.asks ? confirmLeave() : ''}><input id="text" name="text" /></form>
      <a id="self" href=${routeLink(null, {}, { reuse: true })}>self</a>
      ${scroller('scroll')}<route-probe></route-probe>
      <dialog id="own">own</dialog><div id="tip" popover="manual">tip</div>`;
  }

  return boot({
    modules: [keepAlive({ max }), dialogs(), ...(withCache ? [dataCache()] : [])],
    pages: { plain: () => view('plain', () => html`<input id="text" />`) },
    routes: {
      note: {
        path: '/notes/:id',
        keepAlive: true,
        guard: ({ redirect }) => window.user || redirect('/a'),
        load: async () => (window.hold && (await gate(window.hold)), `load ${window.version}`),
        import: async () => ({ indexAction }),
      },
      preview: { path: '/preview/:id', dialog: true, element: 'user-tab' },
      user: {
        path: '/users/:id',
        element: 'user-page',
        keepAlive: true,
        children: {
          posts: { path: '/posts', element: 'user-tab' },
          likes: { path: '/likes', element: 'user-tab' },
          secret: { path: '/secret', element: 'user-tab', keepAlive: false },
        },
      },
      shop: {
        path: '/shop/:id',
        element: 'user-page',
        children: {
          cart: { path: '/cart', element: 'user-tab', keepAlive: true },
          help: { path: '/help', element: 'user-tab' },
        },
      },
    },
  });
}
