import { problem, warn } from '../diagnostics/problem.js';
import { own } from '../routing/own.js';
import { isMap, type PhpMap } from './php-values.js';

/** As deep as `json_encode` goes. */
const MAX_DEPTH = 512;

/** Tells a wrapper from a route that happens to be named `router` or `routes`. */
function isWrapper(value: unknown): value is PhpMap {
  return isMap(value) && typeof value.type !== 'string';
}

function isConfig(value: unknown): value is PhpMap {
  return isMap(value) && (isWrapper(value.router) || isWrapper(value.routes));
}

/** Laminas's `ArrayUtils::merge`: lists are appended, maps are merged, and otherwise the later value wins. */
function merge(earlier: unknown, later: unknown, depth = 0): unknown {
  if (!isMap(earlier) || !isMap(later)) return later;
  if (Array.isArray(earlier) && Array.isArray(later)) return [...earlier, ...later];
  if (depth > MAX_DEPTH) throw problem('laminas-table', `The configuration is over ${MAX_DEPTH} levels deep`);
  const merged = Object.entries(later).map(([key, value]) => [key, merge(own(earlier, key), value, depth + 1)]);
  return { ...earlier, ...Object.fromEntries(merged) };
}

/** The `router` part of what `fromLaminas` was given. */
export function routerConfigOf(config: unknown): PhpMap {
  if (!isMap(config)) {
    throw problem('laminas-table', `fromLaminas takes a parsed table, not ${config === null ? 'null' : typeof config}`);
  }
  if (Array.isArray(config) && config.some(isConfig)) {
    // Many modules have no routes.
    const routers = config.map((each: unknown) => (isConfig(each) ? routerConfigOf(each) : {}));
    return routers.reduce((earlier, later) => merge(earlier, later) as PhpMap);
  }
  if (isWrapper(config.router)) return config.router;
  return isWrapper(config.routes) ? config : { routes: config };
}

/** Says what is lost with a router class other than the usual one. For development only. */
export function checkRouterClass({ router_class: name }: PhpMap): void {
  if (typeof name !== 'string' || /^\\?(zend|laminas)\\(mvc\\)?router\\http\\TreeRouteStack$/i.test(name)) return;
  const lost = /\\TranslatorAwareTreeRouteStack$/i.test(name)
    ? 'each {word} stays untranslated until the app has a translate function'
    : 'whatever its match() and assemble() add, such as a language prefix or a rewritten path, is lost';
  warn('laminas-router-class', `The router_class ${name} is not converted: ${lost}`);
}
