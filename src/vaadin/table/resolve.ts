// Walks a table from the top, running the functions of each route that matches, until one gives a page.
import { notFound } from '../../dispatch/api/results.js';
import { problem } from '../../diagnostics/problem.js';
import type {
  ChainItem,
  NextResult,
  Route,
  RouteChildrenContext,
  RouteContext,
  Router,
  RouterOptions,
} from '../types.js';
import type { ActionValue, ResolveContext } from '../values.js';
import { enterBase } from './base.js';
import { commandsFor, isPrevent, isRedirect } from './commands.js';
import { matchPattern, type PatternMatch, type Progress } from './patterns.js';
import { listRoutes, setParent } from './routes.js';

/** The context of the route that has ended the walk. */
export type Resolution = RouteContext & { readonly chain: ChainItem[]; readonly result: ActionValue };

type Attempt = () => Promise<Resolution | undefined>;

/** What all the contexts of one walk share. */
type Request = ResolveContext & { readonly resolver: Router };

/** A table that contains itself could otherwise be walked for ever. */
const MAX_DEPTH = 100;

const nothingMore: Attempt = async () => undefined;

/** An action may call `next()` and the walk may then go the same way, but no action must run twice. */
function once(attempt: Attempt): Attempt {
  let started: ReturnType<Attempt> | undefined;
  return () => (started ??= attempt());
}

async function childrenOf(context: RouteChildrenContext): Promise<readonly Route[] | undefined> {
  const { route } = context;
  if (typeof route.children !== 'function') return route.children;
  const given = await route.children({ ...context });
  // The function may have put a list in its own place.
  return listRoutes(given === undefined && Array.isArray(route.children) ? route.children : (given as Route));
}

function decides(value: unknown): value is ActionValue {
  return value instanceof HTMLElement || isRedirect(value) || isPrevent(value);
}

function resultOfOptions(
  { redirect, component }: Route,
  commands: ReturnType<typeof commandsFor>,
): ActionValue | undefined {
  if (typeof redirect === 'string') return commands.redirect(redirect);
  return typeof component === 'string' ? commands.component(component) : undefined;
}

/** `following` tries the routes that come after this one in its list. */
async function enterRoute(
  request: Request,
  route: Route,
  match: PatternMatch,
  ancestors: readonly ChainItem[],
  following: Attempt,
): Promise<Resolution | undefined> {
  const item: { -readonly [Key in keyof ChainItem]: ChainItem[Key] } = { route, path: match.text };
  const chain = [...ancestors, item];
  if (chain.length > MAX_DEPTH)
    throw problem('bad-vaadin-route', `Routes are nested over ${MAX_DEPTH} deep at "${route.path}"`);
  const parent = ancestors.at(-1);
  if (parent) setParent(route, parent.route);

  const shared = { ...request, route, chain, params: match.params };
  const children = await childrenOf(shared);
  const inside = children ? once(() => tryRoutes(request, children, match, chain)) : nothingMore;
  let fromNext: NextResult;
  const next = async (): Promise<NextResult> => (fromNext = await (children ? inside() : following()));
  const context = { ...shared, next };
  const commands = commandsFor(request, match.params);

  const answer = await route.action?.(context, commands);
  if (fromNext && answer === fromNext) return fromNext as Resolution;
  const result = decides(answer) ? answer : resultOfOptions(route, commands);
  if (result && !(result instanceof HTMLElement)) return { ...context, result };

  item.element = result;
  // A parent is a page by itself only at its own URL.
  return (await inside()) ?? (result && !match.rest ? { ...context, result } : undefined);
}

async function tryRoutes(
  request: Request,
  routes: readonly Route[],
  before: Progress,
  ancestors: readonly ChainItem[],
): Promise<Resolution | undefined> {
  for (const [index, route] of routes.entries()) {
    const match = matchPattern(route.path ?? '', !!route.children, before);
    if (!match) continue;
    const following = once(() => tryRoutes(request, routes.slice(index + 1), before, ancestors));
    return (await enterRoute(request, route, match, ancestors, following)) ?? following();
  }
  return undefined;
}

/** The context of a path that has no route. */
export function emptyContext(request: Request): RouteContext {
  return { ...request, params: {}, route: { path: request.pathname }, chain: [], next: nothingMore };
}

/** Finds what a table gives for a path. It rejects when that is nothing, unless `errorHandler` has an answer. */
export async function resolvePath(
  router: Router,
  target: ResolveContext,
  { context: extras, errorHandler }: RouterOptions,
): Promise<Resolution> {
  const request = { ...extras, ...target, search: target.search ?? '', hash: target.hash ?? '', resolver: router };
  const context = emptyContext(request);
  const missing = (): Error =>
    Object.assign(notFound('no-route', `Page not found (${target.pathname})`), { code: 404, context });
  const askHandler = async (error: unknown, described: unknown): Promise<Resolution> => {
    const result = await errorHandler?.(described);
    if (!decides(result)) throw error;
    const element = result instanceof HTMLElement ? result : undefined;
    return { ...context, result, chain: [{ route: context.route, path: target.pathname, element }] };
  };

  let found: Resolution | undefined;
  try {
    const start = enterBase(router.baseUrl, target.pathname);
    found = start && (await tryRoutes(request, router.getRoutes(), start, []));
  } catch (cause) {
    return askHandler(
      cause,
      Object.assign(new Error(`A route failed at ${target.pathname}`, { cause }), { code: 500, context }),
    );
  }
  if (found) return found;
  const error = missing();
  return askHandler(error, error);
}
