import { joinPath } from './base-path.js';
import { activeVisit } from '../scope.js';

/** The scheme and host, such as `https://example.com`. `true` adds the current path and query; a string adds that path. */
export function serverUrl(path?: string | true): string {
  const { kernel, url } = activeVisit();
  const { origin, toHref } = kernel.environment;
  if (path !== true) return path === undefined ? origin : joinPath(origin, path);
  const current = origin + url.pathname + url.search;
  return toHref?.(current) ?? current;
}
