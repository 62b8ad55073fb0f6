// An app as its authors would have written it for Vaadin Router.

/** Runs in the page, so it uses only what is on `window`. `extend` is the source of a function that gives more options and routes. */
function startVaadinApp(extend) {
  window.answers = {};
  window.definePage = (tag, render) => {
    class Page extends LitElement {
      render() {
        return render(this);
      }
    }
    for (const callback of ['onBeforeLeave', 'onBeforeEnter', 'onAfterEnter', 'onAfterLeave']) {
      Page.prototype[callback] = (_location, commands) => {
        log.push(`${callback} ${tag}`);
        return answers[`${callback} ${tag}`]?.(commands);
      };
    }
    customElements.define(tag, Page);
  };
  definePage('home-page', () => html`<h1>Home</h1><div style="height: 5000px"></div><p id="end">End</p>`);
  definePage('users-layout', () => html`${headTitle('Users')}<a id="menu" href="/">Home</a><slot></slot>`);
  definePage(
    'user-page',
    ({ location }) =>
      html`${headTitle(`User ${location.params.id}`)}<h1>User ${location.params.id}</h1><div style="height: 5000px"></div>`,
  );

  const { table = [], ...options } = extend();
  const user = { path: '/:id', name: 'user', component: 'user-page', action: () => void log.push('action user') };
  window.router = new Router(document.querySelector('main'), options);
  window.app = router.app;
  return router
    .setRoutes([
      ...table,
      { path: '/', component: 'home-page' },
      { path: '/users', name: 'users', component: 'users-layout', children: [user] },
    ])
    .then(
      () => void log.splice(0),
      (error) => error.code,
    );
}

/** Opens the app at a URL. `extend` runs in the page, and gives the router's options, with more routes as `table`. */
export function openVaadinApp(site, url, extend = () => ({}), { body = '', head = '' } = {}) {
  return site.open(url, `() => (${startVaadinApp})(${extend})`, { head, body: `<main><p>Loading</p></main>${body}` });
}

/** The address, and the elements in the outlet. */
export function stateOf(page) {
  return page.evaluate(() => {
    const tags = [...document.querySelectorAll('main *')].map(({ localName }) => localName);
    return [location.href.slice(location.origin.length), ...tags].join(' ');
  });
}

/** Navigates as a Vaadin app does, and gives the code of the error if that fails. */
export function go(page, url) {
  return page.evaluate(
    (url) => (
      Router.go(url),
      router.ready.then(
        () => null,
        (error) => error.code ?? error.message,
      )
    ),
    url,
  );
}

export const takeLog = (page) => page.evaluate(() => log.splice(0));
