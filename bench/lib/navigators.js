// Each contender's cheapest public way to a new history entry, page and title.
import { Router as LabsRouter } from '@lit-labs/router';
import { Router as VaadinRouter } from '@vaadin/router';
import { html, LitElement, render } from 'lit';
import { createApp, defineRoutes, headTitle } from 'lit-route-stack';
import { createApp as createVueApp, h, nextTick } from 'vue';
import { createRouter, createWebHistory, RouterLink, RouterView } from 'vue-router';

const layout = (content, links) => html`<nav>${links}</nav><main>${content}</main>`;

class LabsShell extends LitElement {
  createRenderRoot() {
    return this;
  }

  render() {
    return layout(this.router.outlet());
  }
}
customElements.define('labs-shell', LabsShell);

/** What the kit does on arrival unless told not to, written by hand for those that leave it to the app. */
function withArrival(root, go) {
  const positions = new Map();
  const announcer = root.appendChild(document.createElement('div'));
  announcer.ariaLive = 'polite';
  announcer.style.cssText = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;white-space:nowrap';
  return async (stop) => {
    positions.set(location.pathname, [scrollX, scrollY]);
    await go(stop);
    announcer.textContent = stop.title;
    const heading = root.querySelector('h1');
    heading.tabIndex = -1;
    heading.focus({ preventScroll: true });
    scrollTo(0, 0);
  };
}

const others = {
  // It is handed its page, so it matches nothing.
  'pushState and render'(root, { pages }) {
    render(layout(pages[0].lit({})), root);
    return {
      go({ url, page, params }) {
        history.pushState(null, '', url);
        render(layout(page.lit(params)), root);
        document.title = page.title(params);
      },
    };
  },

  async '@lit-labs/router'(root, { pages }) {
    const shell = new LabsShell();
    const routes = pages.map(({ path, title, lit }) => ({
      path,
      enter: (params) => void (document.title = title(params)),
      render: lit,
    }));
    shell.router = new LabsRouter(shell, routes);
    root.append(shell);
    await shell.updateComplete;
    return {
      // As its own click handler does: goto() leaves the history alone.
      async go({ url }) {
        history.pushState({}, '', url);
        await shell.router.goto(url);
        await shell.updateComplete;
      },
    };
  },

  async 'Vaadin Router'(root, { pages }) {
    render(layout(html`<div id="outlet"></div>`), root);
    const router = new VaadinRouter(root.querySelector('#outlet'));
    const actionOf =
      (page) =>
      ({ params }) => {
        const element = document.createElement('div');
        render(page.lit(params), element);
        document.title = page.title(params);
        return element;
      };
    await router.setRoutes(pages.map((page) => ({ path: page.path, action: actionOf(page) })));
    return { go: ({ url }) => router.render(url, true), stop: () => router.unsubscribe() };
  },

  async 'vue-router'(root, { pages, links }) {
    const routes = pages.map(({ name, path, title, vue }) => ({
      name,
      path,
      meta: { title },
      props: true,
      component: { props: ['id'], setup: (params) => () => vue(params) },
    }));
    const router = createRouter({ history: createWebHistory(), routes });
    router.afterEach(({ meta, params }) => void (document.title = meta.title(params)));
    const link = ({ name, id }) => h(RouterLink, { to: { name, params: id && { id } } }, () => name);
    const app = createVueApp({ render: () => [h('nav', links.map(link)), h('main', h(RouterView))] }).use(router);
    await router.isReady();
    app.mount(root);
    return {
      async go({ url }) {
        await router.push(url);
        await nextTick();
      },
      stop() {
        app.unmount();
        router.options.history.destroy();
      },
    };
  },
};

class BenchPage extends LitElement {
  static properties = { page: {}, params: {} };

  createRenderRoot() {
    return this;
  }

  render() {
    return html`${headTitle(this.page.title(this.params))}${this.page.lit(this.params)}`;
  }
}
customElements.define('bench-page', BenchPage);

async function startKit(root, { pages, links, arrives }, hasElements) {
  const actionOf =
    (page) =>
    ({ params }) =>
    () =>
      html`${headTitle(page.title(params))}${page.lit(params)}`;
  const link = ({ name, id }) => html`<route-link route=${name} .params=${id && { id }}>${name}</route-link>`;
  const routeOf = (page) =>
    hasElements
      ? { path: page.path, element: 'bench-page', props: ({ params }) => ({ page, params }) }
      : { path: page.path, defaults: { controller: page.name } };
  const app = createApp({
    routes: defineRoutes(Object.fromEntries(pages.map((page) => [page.name, routeOf(page)]))),
    controllers: Object.fromEntries(pages.map((page) => [page.name, async () => ({ indexAction: actionOf(page) })])),
    layout: (content) => layout(content, links.map(link)),
    scroll: arrives,
    focus: arrives,
    announce: arrives,
  });
  root.append(document.createElement('route-outlet'));
  await app.start();
  // The others have all their code from the start.
  for (const { path } of pages) await app.preload(path);
  return { go: ({ url }) => app.navigate(url), stop: () => app.stop() };
}

/** The floor comes first, so that every ratio is to it. */
export const navigatorNames = Object.keys(others).toSpliced(1, 0, 'lit-route-stack', 'lit-route-stack, page elements');

/** Starts a contender in `root`. `go(stop)` settles once history, DOM and title are current. */
export async function startNavigator(name, root, site) {
  if (name.startsWith('lit-route-stack')) return startKit(root, site, name.endsWith('elements'));
  const { go, stop } = await others[name](root.appendChild(document.createElement('div')), site);
  return { go: site.arrives ? withArrival(root, go) : go, stop };
}
