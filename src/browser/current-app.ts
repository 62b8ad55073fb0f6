import { problem } from '../diagnostics/problem.js';
import { scope } from '../view/scope.js';
import type { App } from './create-app.js';

/**
 * This document's app, from `createApp()` on, for elements and event handlers. A server has none, so it throws there.
 *
 * @example html`<button @click=${() => currentApp().navigate(url('cart'))}>Check out</button>`
 */
export function currentApp(): App {
  const app = scope.findKernel()?.app;
  if (!app || !('start' in app)) throw problem('no-app', 'currentApp() found no app in a browser');
  return app as App;
}
