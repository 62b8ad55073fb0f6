import { decodePath } from './encoding.js';
import type { RouteRequest } from './steps.js';
import type { TreeRouteStack } from './tree-route-stack.js';

export const MAX_PATH_LENGTH = 8192;

export interface Target extends RouteRequest {
  /** The decoded path, without the base. */
  readonly text: string;
}

/** What routes are matched against. `undefined` for an over-long path, or one outside the base. */
export function splitUrl(stack: TreeRouteStack, input: string, method: string | undefined): Target | undefined {
  let url = stack.origin;
  let path = input;
  if (input[0] !== '/') {
    try {
      path = new URL(input).pathname;
      url = input;
    } catch {
      // Not a full URL, so it is read as a path.
    }
  }
  const end = path.search(/[?#]/);
  if (end >= 0) path = path.slice(0, end);
  if (path.length > MAX_PATH_LENGTH) return undefined;

  let text = decodePath(path);
  if (stack.baseUrl) {
    const base = decodePath(stack.baseUrl);
    if (!`${text}/`.startsWith(`${base}/`)) return undefined;
    text = text.slice(base.length);
  }
  return { text: text || '/', url, method: method?.toUpperCase() ?? 'GET', stack };
}
