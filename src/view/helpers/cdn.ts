import { problem } from '../../diagnostics/problem.js';
import { basePath, joinPath } from './base-path.js';
import { activeVisit } from '../scope.js';

/** A host with no scheme. It needs a dot, so that a folder's name is not taken for one. */
const BARE_HOST = /^(localhost|[\w-]+(\.[\w-]+)+)(:\d+)?(\/|$)/;

/** A key that is the extension itself beats those that list it, as in `jpg|png`. Of those, the last counts. */
function keyFor(keys: readonly string[], extension: string): string | undefined {
  const lists = (key: string): boolean =>
    key
      .toLowerCase()
      .split('|')
      .some((each) => each.trim() === extension);
  return keys.includes(extension) ? extension : keys.findLast(lists);
}

/**
 * The URL of a file on the host that `config.cdn` gives for its extension, or else on its `default` host, or else
 * under the base path. A string as `config.cdn` is the default host.
 *
 * @example config: { cdn: { 'jpg|png': 'https://img.example.com', default: 'static.example.com' } }
 */
export function cdn(file: string): string {
  const given = activeVisit().kernel.container.config.cdn ?? {};
  const hosts = (typeof given === 'object' ? given : { default: given }) as Record<string, unknown>;
  const extension = /\.(\w+)$/.exec(file.split(/[?#]/)[0]!)?.[1]!.toLowerCase() ?? 'default';
  const host = hosts[keyFor(Object.keys(hosts), extension) ?? 'default'];
  if (!host) return basePath(file);
  if (typeof host === 'string') {
    if (/^(https?:)?\/\/[^/]/.test(host)) return joinPath(host, file);
    if (BARE_HOST.test(host)) return joinPath(`//${host}`, file);
  }
  throw problem('bad-cdn-host', `config.cdn has "${host}", which is no http(s) URL or host name`);
}
