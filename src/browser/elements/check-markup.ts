// Development only. The compiler does not look into templates.
import { warn } from '../../diagnostics/problem.js';
import { ancestry } from '../../view/scope.js';
import type { LinkTarget } from '../links/link-state.js';

export function checkLinkAttributes(link: HTMLElement & LinkTarget): void {
  if (link.hasAttribute('href'))
    warn('bad-link-attribute', `<route-link> has no attribute href, so "${link.getAttribute('href')}" is ignored`);
  for (const name of ['params', 'query'] as const) {
    const text = link.getAttribute(name);
    if (text && text !== 'null' && link[name] === null)
      warn('bad-link-attribute', `The ${name} attribute of <route-link> is ${text}, which is not JSON`);
  }
}

/** An embedded app hears clicks at its root, and there a closed shadow root hides which link was clicked. */
export function checkReach(root: Element, outlet: Element): void {
  const around = ancestry(outlet);
  if (around.slice(0, around.indexOf(root)).some((node) => (node as ShadowRoot).mode === 'closed'))
    warn('closed-root', `The outlet is in a closed shadow root under the app's root, <${root.localName}>`);
}
