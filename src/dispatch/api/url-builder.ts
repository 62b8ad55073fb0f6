import type { RouteName, UrlOptions, UrlParams } from '../../routing/index.js';
import type { HasUrl } from '../../routing/types/name-checks.js';
import type { Deferred, UrlArguments } from '../../routing/types/route-types.js';

export interface Reuse {
  /** Starts from the current route's parameters. */
  readonly reuse?: boolean;
}

export type LooseParams = Readonly<Record<string, unknown>>;

/** Builds the URL of a route. `null` as the name means the current route. */
export interface UrlBuilder {
  <Name extends RouteName | null>(
    name: Name & HasUrl<Name>,
    ...rest: [Name] extends [RouteName]
      ? UrlArguments<Name, Reuse>
      : [params?: LooseParams, options?: UrlOptions & Reuse]
  ): string;
  <Name extends RouteName>(
    name: Name & HasUrl<Name>,
    params: Partial<UrlParams<Deferred<Name>>>,
    options: UrlOptions<Deferred<Name>> & { readonly reuse: true },
  ): string;
}
