import { ownParamNames } from '../../routing/route-node.js';
import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { problem } from '../../diagnostics/problem.js';
import type { RouteMatch } from '../../routing/index.js';
import { activeVisit } from '../scope.js';
import { translate } from './translate.js';
import { url } from './url.js';

/** The state of a control, as a custom template gets it. Pages count from 1. */
interface Pagination {
  readonly pageCount: number;
  readonly current: number;
  /** `undefined` on the first page. */
  readonly previous: number | undefined;
  /** `undefined` on the last page. */
  readonly next: number | undefined;
  /** The pages around the current one. */
  readonly pagesInRange: readonly number[];
  /** The URL of a page, with the other parameters and the rest of the query kept. */
  href(page: number): string;
}

interface PaginationOptions {
  /** How many pages there are. */
  readonly pageCount: number;
  /** The current page: by default, that of the URL. One out of range counts as the nearest that there is. */
  readonly current?: number;
  /** How many pages the sliding range holds, from 1 to 1,000: 10 by default. */
  readonly pageRange?: number;
  /** The route parameter that holds the page. With neither this nor `queryKey`: `page`, if the route has it. */
  readonly param?: string;
  /** The query key that holds the page. With neither this nor `param`: `page`, if the route has no such parameter. */
  readonly queryKey?: string;
  /** The name that screen readers give the `<nav>`: `Pagination` by default. It is translated. */
  readonly label?: string;
  /** Renders the whole, in place of the `<nav>`. */
  readonly template?: (pagination: Pagination) => unknown;
}

const MAX_RANGE = 1000;

function refuse(message: string): never {
  throw problem('bad-pagination', `paginationControl ${message}`);
}

function checkNumber(name: string, value: number, least: number, most = Number.MAX_SAFE_INTEGER): void {
  if (!Number.isInteger(value) || value < least || value > most) refuse(`cannot take ${value} as ${name}`);
}

/** The route parameter that holds the page, or `undefined` when the query does. */
function pageParam({ name, chain, params }: RouteMatch, { param, queryKey }: PaginationOptions): string | undefined {
  if (param && queryKey) refuse('takes param or queryKey, not both');
  if (queryKey) return undefined;
  const wanted = param ?? 'page';
  // A route of pairs takes any name. Unasked, it holds the page only if it has one already.
  if (chain.some((node) => ownParamNames(node)?.includes(wanted) ?? (!!param || wanted in params))) return wanted;
  return param ? refuse(`finds no parameter "${param}" in route "${name}"`) : undefined;
}

/** The range keeps the current page in its middle, until it meets an end. */
function slidingRange(current: number, pageCount: number, pageRange: number): number[] {
  const length = Math.min(pageRange, pageCount);
  const first = Math.max(1, Math.min(current + 1 - Math.ceil(length / 2), pageCount + 1 - length));
  return Array.from({ length }, (_, index) => first + index);
}

function paginate(match: RouteMatch, search: string, options: PaginationOptions): Pagination {
  const { pageCount, pageRange = 10, queryKey = 'page' } = options;
  checkNumber('pageCount', pageCount, 0);
  checkNumber('pageRange', pageRange, 1, MAX_RANGE);
  const param = pageParam(match, options);
  const asked = options.current ?? (param ? match.getParam(param) : new URLSearchParams(search).get(queryKey));
  const current = Math.max(1, Math.min(Math.trunc(Number(asked)) || 1, pageCount));

  return {
    pageCount,
    current,
    previous: current > 1 ? current - 1 : undefined,
    next: current < pageCount ? current + 1 : undefined,
    pagesInRange: slidingRange(current, pageCount, pageRange),
    href(page) {
      const query = new URLSearchParams(search);
      if (param) return url(null, { [param]: page }, { reuse: true, query });
      // The first page has one URL, the plain one.
      if (page === 1) query.delete(queryKey);
      else query.set(queryKey, String(page));
      return url(null, {}, { reuse: true, query });
    },
  };
}

function listOf({ pageCount, current, previous, next, pagesInRange, href }: Pagination): unknown {
  const pages = [...new Set([1, ...pagesInRange, pageCount])];
  const step = (page: number | undefined, rel: string, label: string): unknown =>
    html`<li class=${rel}><a href=${page ? href(page) : nothing} rel=${page ? rel : nothing} role=${page ? nothing : 'link'} aria-disabled=${page ? nothing : 'true'} data-scroll="top">${translate(label)}</a></li>`;
  const numbered = (page: number, index: number): unknown =>
    html`${index && pages[index - 1] !== page - 1 ? html`<li class="gap" aria-hidden="true">…</li>` : nothing}<li><a href=${href(page)} aria-label="${translate('Page')} ${page}" aria-current=${page === current ? 'page' : nothing} data-scroll="top">${page}</a></li>`;
  // Keyed, so that a link that keeps the focus keeps its number while the range slides.
  return html`<ul>${step(previous, 'prev', 'Previous page')}${repeat(pages, (page) => page, numbered)}${step(next, 'next', 'Next page')}</ul>`;
}

/**
 * Renders links to the pages of a list in a `<nav class="pagination">`: previous, first, a sliding range, last and
 * next. With fewer than two pages, or where no route matched, it renders nothing.
 *
 * @example html`${paginationControl({ pageCount: Math.ceil(total / 20), pageRange: 5 })}`
 */
export function paginationControl(options: PaginationOptions): unknown {
  const { match, url: here } = activeVisit();
  if (!match) return nothing;
  const pagination = paginate(match, here.search, options ?? {});
  if (options.template) return options.template(pagination);
  if (pagination.pageCount < 2) return nothing;
  return html`<nav class="pagination" aria-label=${translate(options.label ?? 'Pagination')}>${listOf(pagination)}</nav>`;
}
