import { problem } from '../../diagnostics/problem.js';
import { basePath, joinPath } from './base-path.js';
import { activeVisit } from '../scope.js';

/**
 * The URL of a file on the host that `config.cdn` gives for its extension, or else on its `default` host, or else
 * under the base path. A string as `config.cdn` is the default host.
 *
 * @example config: { cdn: { png: 'https://img.example.com', default: 'https://static.example.com' } }
 */
export function cdn(file: string): string {
  const given = activeVisit().kernel.container.config.cdn ?? {};
  const hosts = (typeof given === 'object' ? given : { default: given }) as Record<string, unknown>;
  const extension = /\.(\w+)$/.exec(file.split(/[?#]/)[0]!)?.[1]!.toLowerCase() ?? '';
  const host = Object.hasOwn(hosts, extension) ? hosts[extension] : hosts.default;
  if (!host) return basePath(file);
  if (typeof host === 'string' && /^(https?:)?\/\/[^/]/.test(host)) return joinPath(host, file);
  throw problem('bad-cdn-host', `config.cdn has "${host}", which is no http(s) URL`);
}
