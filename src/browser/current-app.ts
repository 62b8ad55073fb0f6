import { problem } from '../diagnostics/problem.js';
import { scope } from '../view/scope.js';
import type { App } from './create-app.js';
import { navigators } from './navigator.js';

/**
 * The app that is running in this document, for elements and event handlers. A server has none, so it throws there.
 *
 * @example html`<button @click=${() => currentApp().navigate(url('cart'))}>Check out</button>`
 */
export function currentApp(): App {
  const kernel = scope.findKernel();
  if (!kernel || !navigators.has(kernel)) throw problem('not-started', 'No app is running in a browser');
  return kernel.app as App;
}
