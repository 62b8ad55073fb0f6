import { problem } from '../diagnostics/problem.js';
import { findKernel } from '../view/scope.js';
import type { App } from './create-app.js';

/** The app that an element is in, which may be an embedded one. */
export function currentApp(element: Node | undefined): App;
/**
 * This document's app, from `createApp()` on, for elements and event handlers. A server has none, so it throws there.
 *
 * @example html`<button @click=${() => currentApp().navigate(url('cart'))}>Check out</button>`
 */
// Last, so that `.then(currentApp)` compiles.
export function currentApp(): App;
export function currentApp(element?: Node): App {
  const app = findKernel(element)?.app;
  if (!app || !('start' in app)) throw problem('no-app', 'currentApp() found no app in a browser');
  return app as App;
}
