import { problem } from '../diagnostics/problem.js';
import type { Application } from '../dispatch/api/application.js';
import { kernels } from '../dispatch/app/kernel.js';
import { findKernel } from '../view/scope.js';
import type { App } from './create-app.js';

const BROWSER_METHODS = ['start', 'stop', 'navigate', 'reload', 'refresh', 'redraw', 'go'];

const serverApps = /* @__PURE__ */ new WeakMap<Application, App>();

/** A request's app as an element sees it. It is a copy, so that modules can still tell a server by what its app lacks. */
function asServerApp(app: Application): App {
  const refusals = BROWSER_METHODS.map((name) => [
    name,
    () => {
      throw problem('browser-only', `currentApp().${name}() was called on a server. Call it from an event listener`);
    },
  ]);
  // Nobody can leave the page or hover over a link here, so there is nothing to block or to preload.
  const idle = { pending: undefined, canGoBack: false, block: () => () => {}, preload: async () => {} };
  return { ...app, ...idle, ...Object.fromEntries(refusals) };
}

/** The app that an element is in, which may be an embedded one. */
export function currentApp(element: Node | undefined): App;
/**
 * This document's app, from `createApp()` on, for elements and event handlers. On a server it is the request's app:
 * its services, config and URLs work, and the methods that navigate or render throw.
 *
 * @example html`<button @click=${() => currentApp().navigate(url('cart'))}>Check out</button>`
 */
// Last, so that `.then(currentApp)` compiles.
export function currentApp(): App;
export function currentApp(element?: Node): App {
  const kernel = findKernel(element);
  if (!kernel) throw problem('no-app', 'currentApp() found no app');
  if ('start' in kernel.app) return kernel.app as App;
  const app = serverApps.get(kernel.app) ?? asServerApp(kernel.app);
  serverApps.set(kernel.app, app);
  kernels.set(app, kernel);
  return app;
}
