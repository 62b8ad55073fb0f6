import { html, nothing } from 'lit';
import { preload } from '../browser/links/preload.js';
import { translateFor } from '../dispatch/visit/visit.js';
import type { Visit } from '../dispatch/state.js';
import { findKernel } from '../view/scope.js';
import type { PageItem } from './page.js';

function attribute(value: unknown, prefix = ''): unknown {
  return (value && typeof value === 'string') || typeof value === 'number' ? prefix + value : nothing;
}

/**
 * A plain `<a>`, so that the app's own styles reach it. The kind of landmark goes before the page's `id`, since a page
 * may be in a menu and in the breadcrumbs at once.
 */
export function linkIn(kind: string): (item: PageItem) => unknown {
  return ({ page, label, title, href, isCurrent }) => {
    const id = attribute(page.id, `${kind}-`);
    return href === undefined
      ? html`<span id=${id} class=${attribute(page.class)} title=${attribute(title)}>${label}</span>`
      : html`<a href=${href} aria-current=${isCurrent ? 'page' : nothing} id=${id} class=${attribute(page.class)} title=${attribute(title)} target=${attribute(page.target)}>${label}</a>`;
  };
}

function preloadLink(event: Event): void {
  const link = (event.target as Element).closest('a');
  if (link) preload(findKernel(link), link.getAttribute('href')!, event);
}

export function landmark(visit: Visit, kind: string, label: string, list: unknown): unknown {
  return html`<nav class=${kind} aria-label=${translateFor(visit, label)} @pointerover=${preloadLink} @focusin=${preloadLink}>${list}</nav>`;
}
