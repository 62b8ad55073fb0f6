import { html, nothing } from 'lit';
import { preload } from '../browser/links/preload.js';
import { translateFor } from '../dispatch/visit/visit.js';
import type { Visit } from '../dispatch/state.js';
import { findKernel } from '../view/scope.js';
import { isVisible } from './page-target.js';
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
    // A link whose subtree is still loading is an `<a>` already, so that it agrees with the one that a server renders.
    const isHeading = href === undefined && !(page.route && isVisible(page));
    return isHeading
      ? html`<span id=${id} class=${attribute(page.class)} title=${attribute(title)}>${label}</span>`
      : html`<a href=${href ?? nothing} aria-current=${isCurrent ? 'page' : nothing} id=${id} class=${attribute(page.class)} title=${attribute(title)} target=${attribute(page.target)}>${label}</a>`;
  };
}

function preloadLink(event: Event): void {
  const link = (event.target as Element).closest('a');
  if (link) preload(findKernel(link), link.getAttribute('href') ?? undefined, event);
}

export function landmark(visit: Visit, kind: string, label: string, list: unknown): unknown {
  return html`<nav class=${kind} aria-label=${translateFor(visit, label)} @pointerover=${preloadLink} @focusin=${preloadLink}>${list}</nav>`;
}
