import { warn } from '../diagnostics/problem.js';
import type { PageTarget } from './page-target.js';
import type { Page } from './page.js';

// A menu is built at every render, and one warning is enough.
const reported = /* @__PURE__ */ new Set<string>();

const hasEntries = (value: unknown): boolean => typeof value === 'object' && Object.keys(value ?? {}).length > 0;

function adviceFor(page: Page, { route, url }: PageTarget, isFiltered: boolean): Record<string, string | false> {
  const access = !isFiltered && 'Everyone sees the page until the helper gets an isAllowed option';
  const relation = 'Add the relation with headLink()';
  const domain = 'There is one translate function, with no domains';
  const noRoute = !route && !url && !page.route && 'Give the page a route, or it is a heading';
  return {
    resource: access,
    privilege: access,
    permission: access,
    controller: noRoute,
    action: typeof page.action === 'string' && noRoute,
    active: 'The active page is found from the URL',
    rel: hasEntries(page.rel) && relation,
    rev: hasEntries(page.rev) && relation,
    text_domain: domain,
    textDomain: domain,
    type: /\\(?!(Mvc|Uri)$)\w+$/.test(String(page.type)) && 'Render a page class of your own with the item option',
  };
}

/** Warns of the options of a Laminas page that have no effect here. For development only. */
export function checkPage(page: Page, target: PageTarget, isFiltered: boolean): void {
  for (const [option, advice] of Object.entries(adviceFor(page, target, isFiltered))) {
    if (!page[option] || !advice) continue;
    const message = `"${option}" of the page "${page.label ?? page.route}" has no effect. ${advice}`;
    if (!reported.has(message)) warn('unused-page-option', message);
    reported.add(message);
  }
}
