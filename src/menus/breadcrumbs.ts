import { html, nothing } from 'lit';
import type { Visit } from '../dispatch/state.js';
import { headScript } from '../view/head/head-script.js';
import { activeVisit } from '../view/scope.js';
import { landmark, linkIn } from './markup.js';
import type { PageItem, TreeOptions } from './page.js';
import { pageTree, trailOf } from './page-tree.js';

interface BreadcrumbOptions extends TreeOptions {
  /** Shown between the items, and hidden from screen readers: `/` by default. */
  readonly separator?: unknown;
  /** Also adds a schema.org `BreadcrumbList` to the head. */
  readonly jsonLd?: boolean;
}

function structuredData({ url }: Visit, trail: readonly PageItem[]): unknown {
  const linked = trail.filter(({ href }) => href && URL.canParse(href, url));
  return headScript().appendJsonLd({
    '@context': 'https://schema.org',
    '@type': 'BreadcrumbList',
    itemListElement: linked.map(({ label, href }, index) => ({
      '@type': 'ListItem',
      position: index + 1,
      name: label,
      item: new URL(href!, url).href,
    })),
  });
}

/**
 * Renders the active trail of a tree as an ordered list in a `<nav class="breadcrumbs">`.
 *
 * @example html`${breadcrumbs({ jsonLd: true })}`
 */
export function breadcrumbs(options: BreadcrumbOptions = {}): unknown {
  const {
    label = 'Breadcrumb',
    minDepth = 0,
    maxDepth = Infinity,
    separator = '/',
    item = linkIn('breadcrumbs'),
    template,
    jsonLd,
  } = options;
  const visit = activeVisit();
  const trail = trailOf(pageTree(visit, options)).slice(minDepth, maxDepth + 1);
  if (!trail.length) return nothing;

  const crumb = (page: PageItem, index: number): unknown =>
    html`<li>${index && separator ? html`<span aria-hidden="true">${separator}</span>` : nothing}${item(page)}</li>`;
  const markup = template ? template(trail) : landmark(visit, 'breadcrumbs', label, html`<ol>${trail.map(crumb)}</ol>`);
  return [markup, jsonLd ? structuredData(visit, trail) : nothing];
}
