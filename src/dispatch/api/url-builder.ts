import type { RouteName, UrlOptions, UrlParams } from '../../routing/index.js';
import type { Deferred, UrlArguments } from '../../routing/types/route-types.js';

export interface Reuse {
  /** Starts from the current route's parameters. */
  readonly reuse?: boolean;
}

export type LooseParams = Readonly<Record<string, unknown>>;

/** Builds the URL of a route. `null` as the name means the current route. */
export interface UrlBuilder {
  <Name extends RouteName | null>(
    name: Name,
    ...rest: [Name] extends [RouteName]
      ? UrlArguments<Name, Reuse>
      : [params?: LooseParams, options?: UrlOptions & Reuse]
  ): string;
  <Name extends RouteName>(
    name: Name,
    params: Partial<UrlParams<Deferred<Name>>>,
    options: UrlOptions<Deferred<Name>> & { readonly reuse: true },
  ): string;
}
