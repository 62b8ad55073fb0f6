import type { QueryComparison } from '../browser/links/link-state.js';
import type { RouteName, UrlOptions } from '../routing/index.js';

/** Pages in a list, or by name, so that modules' settings can merge. */
export type Pages = readonly Page[] | Readonly<Record<string, Page>>;

/** A page of a navigation tree. With neither `route` nor `url`, it is a heading for its children. */
export interface Page extends Pick<UrlOptions, 'query' | 'fragment'>, QueryComparison {
  /** Goes through the app's `translate` function. */
  readonly label: string;
  readonly route?: RouteName;
  readonly params?: Readonly<Record<string, unknown>>;
  readonly url?: string;
  /** Siblings go by lower order (0 by default), then as declared. */
  readonly order?: number;
  /** `false` hides the page and its children. It still makes its ancestors active. */
  readonly visible?: boolean;
  readonly children?: Pages;
  /**
   * Your own data, for `isAllowed` and custom templates, and the keys of a Laminas page: `pages`, `uri`, `controller`,
   * `action`, `use_route_match`, and the link's `id`, `class`, `title` and `target`.
   */
  readonly [key: string]: unknown;
}

/** A page as a custom template gets it. */
export interface PageItem {
  readonly page: Page;
  /** Translated. */
  readonly label: string;
  /** The page's `title`, translated. */
  readonly title?: string | undefined;
  /** None for a heading, and none yet while the page's route is in a lazy subtree that is loading. */
  readonly href: string | undefined;
  /** It is on the trail to the current page. */
  readonly isActive: boolean;
  /** It is the current page itself. */
  readonly isCurrent: boolean;
  readonly children: readonly PageItem[];
}

/** What `menu` and `breadcrumbs` both take. */
export interface TreeOptions {
  /** The tree's name: `default` by default. */
  readonly tree?: string;
  /** The name that screen readers give the `<nav>`. It is translated. */
  readonly label?: string;
  /** The first level to show, where the top is 0. */
  readonly minDepth?: number;
  /** The last level to show. */
  readonly maxDepth?: number;
  /** Hides the pages that it refuses, and their children. */
  readonly isAllowed?: (page: Page) => boolean;
  /** Shows the pages that have `visible: false` too. */
  readonly renderInvisible?: boolean;
  /** Renders one item, in place of its link. */
  readonly item?: (item: PageItem) => unknown;
  /** Renders the whole, in place of the `<nav>`. */
  readonly template?: (items: readonly PageItem[]) => unknown;
}

declare module '../routing/definition.js' {
  interface RouteMeta {
    /** Makes this route a page, under the nearest ancestor that is one. `tree` names its tree, or several. */
    readonly navigation?: {
      readonly label: string;
      readonly tree?: string | readonly string[];
      readonly order?: number;
      readonly visible?: boolean;
      readonly params?: Readonly<Record<string, unknown>>;
      readonly [key: string]: unknown;
    };
  }
}
