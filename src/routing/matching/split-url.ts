import { decodePath } from '../encoding.js';
import { parseUrl } from '../parse-url.js';
import type { RouteRequest, StackSettings } from '../patterns/steps.js';

export const MAX_PATH_LENGTH = 8192;

export interface Target extends RouteRequest {
  /** The decoded path, without the base. */
  readonly text: string;
}

/** What routes are matched against. `undefined` for an over-long path, or one outside the base. */
export function splitUrl(stack: StackSettings, input: string, method: string | undefined): Target | undefined {
  const fullUrl = input[0] === '/' ? undefined : parseUrl(input);
  const url = fullUrl ? input : stack.origin;
  let path = fullUrl?.pathname ?? input;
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
