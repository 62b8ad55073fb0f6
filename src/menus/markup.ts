import { html, nothing } from 'lit';
import { isSavingData } from '../browser/elements/route-link.js';
import { preloadCode } from '../dispatch/stages/preload.js';
import { translateFor, type Visit } from '../dispatch/visit/visit.js';
import { activeVisit } from '../view/scope.js';
import type { PageItem } from './page.js';

/** A plain `<a>`, so that the app's own styles reach it. */
export function linkTo({ label, href, isCurrent }: PageItem): unknown {
  return href === undefined
    ? html`<span>${label}</span>`
    : html`<a href=${href} aria-current=${isCurrent ? 'page' : nothing}>${label}</a>`;
}

function preloadLink(event: Event): void {
  const href = (event.target as Element).closest('a')?.href;
  if (href && !isSavingData()) preloadCode(activeVisit().kernel, href);
}

export function landmark(visit: Visit, kind: string, label: string, list: unknown): unknown {
  return html`<nav class=${kind} aria-label=${translateFor(visit, label)} @pointerover=${preloadLink} @focusin=${preloadLink}>${list}</nav>`;
}
