import { problem } from '../diagnostics/problem.js';
import type { AppConfig } from '../browser/options.js';
import { checkLinkHeader, type LinkHeaderOptions } from './http/link-header.js';
import type { ServiceValues } from './request-kernel.js';

/** The options of `createHandler`. */
export interface HandlerOptions {
  /** The text of the built `index.html`. */
  readonly shell: string;
  /** The text of `.vite/route-stack.json`, which `routeStack()` writes. With it, guarded pages link their CSS too. */
  readonly manifest?: string;
  /** `false` runs no action, and serves the bare shell: with 200 where a route matches, and 404 elsewhere. */
  readonly render?: boolean;
  /** The site's public scheme and host. By default it is the request's, which the client chooses. */
  readonly origin?: string;
  /** The start of the path, such as `/application`, that a proxy removes. It is put back before anything else. */
  readonly strippedPrefix?: string;
  /** Path prefixes, such as `/api`, that get a plain 404 even where a route matches. */
  readonly exclude?: readonly string[];
  /**
   * The paths that name files: by default, those with a common file extension. They get a plain 404, unless they match
   * a route whose own path has that extension, such as `/feed.xml`.
   */
  readonly assets?: RegExp | false;
  /** What the `Link` header holds besides the head's hints. `false` sends none. */
  readonly linkHeader?: LinkHeaderOptions | false;
  /**
   * Gives ready services for one request, such as a session read from its cookies, in place of the config's. It may
   * call `responseHeaders()`.
   */
  readonly services?: (request: Request) => ServiceValues | Promise<ServiceValues>;
  /**
   * Gives the nonce of one response, in place of the one that Vite's `html.cspNonce` has put into the shell. It may
   * send the policy with `responseHeaders()`.
   */
  readonly nonce?: (request: Request) => string;
  /** The size of the largest form that is read: 1 MiB by default. A larger one gets 413. */
  readonly maxFormBytes?: number;
  /** Takes each error that no listener handled: `console.error` by default. */
  readonly onError?: (error: unknown, request: Request) => void;
}

function refuse(message: string): never {
  throw problem('bad-server-option', message);
}

export function checkOptions(config: AppConfig, options: HandlerOptions): void {
  const { linkHeader, maxFormBytes, assets } = options;
  if (config.history?.kind === 'hash') refuse('A server never sees the routes of hashHistory(). Remove that option');
  if (maxFormBytes !== undefined && !(maxFormBytes >= 0)) refuse(`maxFormBytes is ${maxFormBytes}. Give a number`);
  if (assets && !(assets instanceof RegExp)) refuse(`assets is ${assets}. Give a RegExp or false`);
  for (const name of ['services', 'nonce'] as const) {
    if (options[name] && typeof options[name] !== 'function') refuse(`${name} must be a function of the request`);
  }
  if (linkHeader) checkLinkHeader(linkHeader);
}
