import { LitElementRenderer, renderThunked, type RenderInfo } from '@lit-labs/ssr';
import type { ThunkedRenderResult } from '@lit-labs/ssr/lib/render-result.js';
import { LitElement } from 'lit';
import { parseFragment } from 'parse5';
import { RouteLink } from '../../browser/elements/route-link.js';
import { NOTE_ATTRIBUTE, splitNote } from './active-links.js';
import { withTrueProperties } from './bound-properties.js';
import { collectMarkup } from './collect-markup.js';
import { alignMarkers } from './hydration-markers.js';
import { placeChildren } from './page-elements.js';
import { findVisit } from '../../view/scope.js';
import { isHydrationComment, LIGHT_DOM, tidyMarkup } from './tidy-markup.js';
import { parseQuickly } from '../parsing/quick-parser.js';
import { createElement, type TreeParent } from '../tree.js';

type WithRenderRoot = { createRenderRoot(): unknown };

function rendersIntoItself(element: object): boolean {
  const host = element as WithRenderRoot;
  if (host.createRenderRoot === (LitElement.prototype as object as WithRenderRoot).createRenderRoot) return false;
  try {
    return host.createRenderRoot() === host;
  } catch {
    // It needs a real DOM, and Lit itself would not have called it here.
    return false;
  }
}

class PageElementRenderer extends LitElementRenderer {
  override get shadowRootOptions(): ShadowRootInit {
    // Never closed: the browser would empty a closed root as soon as the element's class is defined.
    const mode = rendersIntoItself(this.element) ? (LIGHT_DOM as ShadowRootMode) : 'open';
    return { ...super.shadowRootOptions, mode };
  }

  override setProperty(name: string, value: unknown): void {
    // A route's element gets all its properties in one binding.
    const properties =
      name === 'routeProps'
        ? Object.entries(value as object).filter(([, each]) => each !== undefined)
        : [[name, value] as const];
    for (const [key, each] of properties) super.setProperty(key, each);
  }

  override renderShadow(renderInfo: RenderInfo): ThunkedRenderResult | undefined {
    const element = this.element as object as { render(): unknown };
    const render = element.render.bind(element);
    element.render = () => withTrueProperties(render());
    return super.renderShadow(renderInfo);
  }

  override setAttribute(name: string, noted: string): void {
    const [value, note] = splitNote(noted);
    super.setAttribute(name, value);
    if (note) super.setAttribute(NOTE_ATTRIBUTE, note);
  }
}

/** Renders a page's content in one synchronous run. With `willHydrate`, Lit's comments stay in it. */
export function renderContent(content: unknown, willHydrate = false): TreeParent {
  if (!customElements.get('route-link')) customElements.define('route-link', RouteLink);
  // The browser keeps the elements marked defer-hydration as they are, until the first page is ready.
  const options = { elementRenderers: [PageElementRenderer], deferHydration: true };
  const rendered = collectMarkup(renderThunked(withTrueProperties(content), options));
  const markup = willHydrate ? alignMarkers(rendered) : rendered;
  const fragment =
    parseQuickly(markup, willHydrate ? undefined : isHydrationComment) ??
    parseFragment(createElement('div'), markup, {});
  if (markup.includes('<!--route-child-->')) placeChildren(fragment, !!findVisit()?.page.failure, willHydrate);
  tidyMarkup(fragment, willHydrate);
  return fragment;
}
