/** Runs in the page. A gallery with a draft in it, and photos that open over it. */
export async function dialogApp({ history, frame, isLazy } = {}) {
  Object.assign(window, { version: 1, user: 'ann', answers: [] });
  window.confirm = (message) => (log.push(`asked: ${message}`), answers.shift() ?? false);
  element(
    'route-probe',
    (host) => html`<i>${currentRoute(host).getRoute()} ${currentRoute().getQuery().get('sort')}</i>`,
  );
  element('photo-tabs', () => html`<h2>tabs</h2><route-outlet></route-outlet>`);
  if (frame === 'wa') await import(`${location.origin}/elements.js`);

  function gallery({ params, query, headLink }) {
    log.push('gallery');
    const { version } = window;
    headLink({ rel: 'author', href: '/gallery-author' });
    return () => html`${headTitle('Gallery')}<h1>gallery</h1>
      <output id="behind">${params.album} ${query.get('sort')} ${version}</output><route-probe id="probe-behind"></route-probe>
      <form method="post" ${routeForm()} ${confirmLeave('page')}><input id="draft" name="draft" aria-label="Draft" /></form>
      <a id="self" href=${routeLink(null, {}, { reuse: true })}>self</a>
      <p .style=${'height:1500px'}></p>
      <a id="thumb" href=${routeLink('photo', { id: 1 })}>thumb</a> <a id="name" href=${routeLink('photo', { id: 1 })}>name</a>
      <p .style=${'height:1500px'}></p>`;
  }

  function photo({ params, isDialog, method, form, redirect, notFound }) {
    if (method === 'POST') {
      window.version++;
      if (form.get('caption') !== 'answer') return redirect(window.afterSave ?? url('photo', params));
    }
    if (params.id === '404') return notFound();
    const { version } = window;
    return () => html`${headTitle(`Photo ${params.id}`)}<h2>photo ${params.id}</h2>
      <output id="inside">${isDialog} ${version}</output><route-probe id="probe-inside"></route-probe>
      <form method="post" ${routeForm()} ${confirmLeave('dialog')}><input id="caption" name="caption" aria-label="Caption" /></form>
      <a id="next" href=${routeLink('photo', { id: Number(params.id) + 1 })}>next</a> <a id="away" href=${url('b')}>away</a>
      <button id="close" @click=${closeDialog}>close</button><form method="dialog"><button id="native">native</button></form>`;
  }

  const signedIn = ({ redirect }) => window.user || redirect(url('a'));
  const frames = {
    own: (content) => html`<dialog id="mine" aria-label="Mine">${content}</dialog>`,
    wa: (content) =>
      html`<wa-dialog label="Photo" open @wa-hide=${(event) => (event.preventDefault(), closeDialog())}>${content}</wa-dialog>`,
  };
  const edit = { path: '/edit', dialog: true, view: ({ isDialog }) => html`<h2>edit ${isDialog}</h2>` };
  return boot({
    history: history === 'hash' ? hashHistory() : undefined,
    modules: [dialogs({ frame: frames[frame] }), keepAlive()],
    layout: (content) => html`${headTitle('Site').setSeparator(' | ')}<nav>menu</nav><main>${content}</main>`,
    routes: {
      gallery: { path: '/albums/:album', guard: signedIn, import: async () => ({ indexAction: gallery }) },
      photo: { path: '/photos/:id', dialog: true, import: async () => ({ indexAction: photo }) },
      locked: { path: '/locked', dialog: true, guard: ({ redirect }) => redirect(url('a')), view: () => html`locked` },
      inbox: { path: '/inbox', keepAlive: true, view: () => html`<h1>inbox</h1><input id="draft" />` },
      admin: {
        path: '/admin',
        layout: (content) => html`<header>admin</header>${content}`,
        children: isLazy ? async () => ({ routes: { edit } }) : { edit },
      },
      tabs: {
        path: '/tabs',
        dialog: true,
        element: 'photo-tabs',
        children: {
          one: { path: '/one', view: () => html`<p id="tab">one</p>` },
          two: { path: '/two', view: () => html`<p id="tab">two</p>` },
        },
      },
    },
  });
}
