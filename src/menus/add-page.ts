import type { Context } from '../dispatch/api/context.js';
import type { Visit } from '../dispatch/state.js';
import type { RouteName } from '../routing/index.js';
import type { Page } from './page.js';

interface AddOptions {
  /** The tree's name: `default` by default. */
  readonly tree?: string;
  /** The route of the page to put it under. By default it goes at the end of the active trail. */
  readonly parent?: RouteName;
}

interface AddedPage extends AddOptions {
  readonly page: Page;
}

const ADDED_PAGES = 'lit-route-stack/navigation';

/**
 * Adds a page to a tree, for this navigation only. With neither `route` nor `url` it is the current page. Its label is
 * taken to be users' text, and is not translated.
 *
 * @example addPage(context, { label: post.title })
 */
export function addPage(context: Pick<Context, 'getParam' | 'setParam'>, page: Page, options?: AddOptions): void {
  context.setParam(ADDED_PAGES, [...(context.getParam(ADDED_PAGES, []) as AddedPage[]), { ...options, page }]);
}

export function addedPagesOf({ shared, page: { failure } }: Visit, name: string): AddedPage[] {
  const added = failure ? [] : ((shared.get(ADDED_PAGES) ?? []) as AddedPage[]);
  return added.filter(({ tree = 'default' }) => tree === name);
}
