import type { CustomPath } from './kinds/path-kind.js';
import type { Constraint, Params, Step, Writing } from './patterns/steps.js';
import type { Register } from './types/register.js';
import type { StandardSchema } from './types/standard-schema.js';

export type { Constraint, Params };

type RegisteredMeta = Register extends { meta: infer Meta extends object } ? Partial<Meta> : unknown;

/** Your own data about a route. Type it with `meta` in `Register`, or augment this interface. */
export interface RouteMeta extends NonNullable<RegisteredMeta> {
  [key: string]: unknown;
}

/** Imports a table. The return type is void so that the compiler does not look into the module to check the parent. */
type LazyChildren = () => void;

/** The options that only an app understands. The dispatch layer declares them. */
export interface RouteExtensions {}

/** One route of a table. Every option may be left out. */
export interface RouteDefinition extends RouteExtensions {
  /** A pattern such as `/:id[/page/:page]`, or another kind of path. It continues the parent's path. */
  readonly path?: string | CustomPath;
  /** A pattern for the host name, in lower case and without a port, such as `:tenant.example.com`. */
  readonly host?: string;
  /** The only scheme that matches, such as `https`. */
  readonly scheme?: string;
  /** The request methods that match. `GET` includes `HEAD`. */
  readonly method?: string | readonly string[];
  /** The action for each method, beside GET and HEAD, which keep the `action` parameter. It then takes no other method. */
  readonly actions?: { readonly [Method in 'POST' | 'PUT' | 'PATCH' | 'DELETE']?: string };
  /** What the parameters of this route's `path` and `host` patterns accept. */
  readonly constraints?: Readonly<Record<string, Constraint>>;
  /** Parameters that a match holds unless the URL gives them. Children inherit them. */
  readonly defaults?: Readonly<Params>;
  /** Siblings are tried by higher priority (0 by default), then last declared first. */
  readonly priority?: number;
  /**
   * Routes that continue this one's path. A child's name is `parent/child`. With a function, an app fetches the table
   * on first use, from a module that exports it as `routes` or as its default.
   *
   * @example admin: { path: '/admin', children: () => import('./admin/routes.js') }
   */
  readonly children?: RouteTable | LazyChildren;
  /** `false` lets only the children match. True by default, except for a route with children and no path. */
  readonly mayTerminate?: boolean;
  /** Writes this route's optional parts in its children's URLs even when they hold their defaults. */
  readonly keepDefaults?: boolean;
  /** Sends visitors on to the route of this name. Parameters carry over, under any `params` given here. */
  readonly redirect?: string | { readonly route: string; readonly params?: Readonly<Params>; readonly status?: number };
  /** A Standard Schema (Zod, Valibot and others) for the query string, as an object. */
  readonly query?: StandardSchema;
  /** Your own data about the route. `match.meta` merges it with that of its ancestors. */
  readonly meta?: RouteMeta;
  /** @internal Rewrites the route's last level and its steps, for a table in another router's dialect. */
  readonly adapt?: (node: { readonly name: string; levels: readonly Level[]; steps: readonly Step[] }) => void;
  /** @internal Adds a query and a fragment to a URL that may already have some. */
  readonly addSuffix?: (url: string, suffix: string) => string;
  /** @internal Under this name the route has no parent, although the name holds a slash. */
  readonly rootName?: string;
}

/** The options by which a route names its own page, as far as routing needs them. The dispatch layer declares them. */
export type PageOptions = Readonly<Partial<Record<'view' | 'import' | 'element' | 'props' | 'key' | 'guard', unknown>>>;

/** One definition's share of a URL. */
export interface Level {
  readonly definition: RouteDefinition;
  readonly path: readonly Step[];
  readonly host: readonly Step[] | undefined;
  /** The path, after a condition if the definition has defaults, a host, a scheme or methods. */
  readonly steps: readonly Step[];
  /** Writes the path or the host, where the usual rules do not hold. */
  write?(writing: Writing, level: Level, steps: readonly Step[]): string;
}

/** Routes by name. A name with slashes, such as `admin/users`, adds a child to a route declared earlier. */
export type RouteTable = Readonly<Record<string, RouteDefinition>>;
