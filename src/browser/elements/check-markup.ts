// Development only. The compiler does not look into templates.
import { warn } from '../../diagnostics/problem.js';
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
