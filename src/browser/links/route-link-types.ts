import type { DirectiveResult } from 'lit/directive.js';
import type { LooseParams, Reuse } from '../../dispatch/api/url-builder.js';
import type { RouteName, UrlOptions, UrlParams } from '../../routing/index.js';
import type { HasUrl } from '../../routing/types/name-checks.js';
import type { Deferred, UrlArguments } from '../../routing/types/route-types.js';
import type { LinkBehaviour } from './connected-links.js';
import type { QueryComparison } from './link-state.js';

/** What `routeLink` takes beside the options of `url`. */
export interface LinkOptions extends LinkBehaviour, QueryComparison, Reuse {
  /** The classes that the element has while the link is active: `active` by default, and none for `''`. */
  readonly activeClass?: string;
  /**
   * Is active only on its own page, and only when the query is the same as well. With `'path'`, the page's query may
   * hold more than the link's, as on the second page of a tab.
   */
  readonly exact?: boolean | 'path';
}

/** Links to a route. `null` as the name means the current route. */
export interface LinkBuilder {
  <Name extends RouteName | null>(
    name: Name & HasUrl<Name>,
    ...rest: [Name] extends [RouteName]
      ? UrlArguments<Name, LinkOptions>
      : [params?: LooseParams, options?: UrlOptions & LinkOptions]
  ): DirectiveResult;
  <Name extends RouteName>(
    name: Name & HasUrl<Name>,
    params: Partial<UrlParams<Deferred<Name>>>,
    options: UrlOptions<Deferred<Name>> & LinkOptions & { readonly reuse: true },
  ): DirectiveResult;
}
