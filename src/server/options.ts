import type { LinkHeaderOptions } from './http/link-header.js';
import type { ServiceValues } from './request-kernel.js';

/** The options of `createHandler`. */
export interface HandlerOptions {
  /** The text of the built `index.html`. */
  readonly shell: string;
  /** The text of `.vite/route-stack.json`, which `routeStack()` writes. With it, guarded pages link their CSS too. */
  readonly manifest?: string;
  /** `false` runs no action, and serves the bare shell: with 200 where a route matches, and 404 elsewhere. */
  readonly render?: boolean;
  /** The site's public scheme and host. Unless said it is the request's, which the client chooses. */
  readonly origin?: string;
  /** The start of the path, such as `/application`, that a proxy removes. It is put back before anything else. */
  readonly strippedPrefix?: string;
  /** Path prefixes, such as `/api`, that get a plain 404 even where a route matches. */
  readonly exclude?: readonly string[];
  /** The paths that name files, and get a plain 404: those with a common file extension, unless said. */
  readonly assets?: RegExp | false;
  /** What the `Link` header holds besides the head's hints. `false` sends none. */
  readonly linkHeader?: LinkHeaderOptions | false;
  /** Gives ready services for one request, such as a session read from its cookies, in place of the config's. */
  readonly services?: (request: Request) => ServiceValues | Promise<ServiceValues>;
  /** The size of the largest form that is read: 1 MiB unless said. A larger one gets 413. */
  readonly maxFormBytes?: number;
  /** Takes each error that no listener handled: `console.error` unless said. */
  readonly onError?: (error: unknown, request: Request) => void;
}
