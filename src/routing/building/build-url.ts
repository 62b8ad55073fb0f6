import { problem } from '../../diagnostics/problem.js';
import type { Params } from '../definition.js';
import { encodePath } from '../encoding.js';
import type { RouteMatch } from '../matching/route-match.js';
import type { RouteNode } from '../route-node.js';
import type { UrlOptions } from '../types/route-types.js';
import { paramNamesOf, type Optional, type StackSettings } from '../patterns/steps.js';
import { givenValue, writeSteps, type Draft } from './write-route.js';

/** A stack, as far as building needs one: it reads its URLs back. */
export interface Matcher extends StackSettings {
  match(url: string, options: { method: string | undefined }): RouteMatch | null;
}

function writeUrl(draft: Draft, absolute: boolean | undefined): string {
  const { baseUrl, origin } = draft.stack;
  const { name, levels } = draft.node;
  let path = '';
  let host: string | undefined;
  let scheme: string | undefined;
  for (const level of levels) {
    const { write = writeSteps } = level;
    path += write(draft, level, level.path);
    host = level.host ? write(draft, level, level.host) : host;
    scheme = level.definition.scheme ?? scheme;
  }
  // A browser would resolve a dot segment away, and would read a leading "//" or a stray "@" as another host.
  if (/\/\.\.?([/?#]|$)/.test(path) || (host && /[^\w.-]/.test(host))) {
    throw problem('unsafe-url', `Route "${name}" cannot build "${host ?? ''}${path}"`);
  }
  path = baseUrl + (path[0] === '/' ? path : `/${path}`);
  if (path[1] === '/') path = `/%2F${path.slice(2)}`;
  if (!absolute && !host && !scheme) return path;
  if (!origin && !host) throw problem('missing-origin', `Route "${name}" needs an origin for a full URL`);
  const url = new URL(origin ?? `https://${host}`);
  return `${scheme ? `${scheme}:` : url.protocol}//${host ?? url.hostname}${url.port && `:${url.port}`}${path}`;
}

/** Matches a URL as a request that the route would allow. */
export function readBack(stack: Matcher, { levels }: RouteNode, url: string): RouteMatch | null {
  return stack.match(url, { method: levels.flatMap(({ definition }) => definition.method ?? []).at(-1) });
}

/** A route's URL before its query, with defaults written or left out as usual, unless it then reads back otherwise. */
export function buildUrl(
  stack: Matcher,
  node: RouteNode,
  given: Readonly<Params>,
  absolute: boolean | undefined,
): string {
  const draft: Draft = { stack, node, given, choices: [], flipped: [] };
  const usual = writeUrl(draft, absolute);
  if (!draft.choices[0]) return usual;

  const write = (flipped: Optional[]): string => writeUrl({ ...draft, choices: [], flipped }, absolute);
  const readsBack = (url: string): boolean => {
    const match = readBack(stack, node, url);
    return (
      match?.name === node.name &&
      paramNamesOf(node.steps).every((name) => {
        const text = String(givenValue(draft, name) ?? '');
        return !text || text === String(match.params[name]);
      })
    );
  };
  let flipped = draft.choices;
  if (readsBack(usual) || !readsBack(write(flipped))) return usual;
  for (const part of draft.choices) {
    const fewer = flipped.filter((other) => other !== part);
    if (readsBack(write(fewer))) flipped = fewer;
  }
  return write(flipped);
}

function queryText(key: string, value: NonNullable<unknown>): string {
  // A Date or a URL has a text of its own. Other objects would lose all that they hold.
  if (typeof value === 'object' && (!value.toString || /\[object /.test(String(value)))) {
    throw problem('invalid-query', `The query's "${key}" is an object`);
  }
  return String(value);
}

/** The query and fragment of a URL, each with its leading mark. */
export function buildSuffix({ query, fragment }: UrlOptions): string {
  const search = String(
    new URLSearchParams(
      typeof query === 'string' || query instanceof URLSearchParams
        ? query
        : Object.entries(query ?? {}).flatMap(([key, values]) =>
            [values].flat().flatMap((value) => (value == null ? [] : [[key, queryText(key, value)]])),
          ),
    ),
  );
  return (search && `?${search}`) + (fragment ? `#${encodePath(fragment)}` : '');
}
