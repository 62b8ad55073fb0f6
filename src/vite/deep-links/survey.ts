// Runs in the worker thread: finds out which code each route needs, without running any of that code.
import { earlyUrlsOf } from '../../browser/early-requests/url-template.js';
import type { AppConfig } from '../../browser/options.js';
import { bootstrap } from '../../dispatch/app/kernel.js';
import type { Kernel } from '../../dispatch/state.js';
import { isGuarded } from '../../dispatch/stages/guards.js';
import { aimAt } from '../../dispatch/stages/match.js';
import { createVisit } from '../../dispatch/visit/visit.js';
import type { Params } from '../../routing/definition.js';
import { RouteMatch } from '../../routing/index.js';
import { createIndex } from '../../routing/matching/route-index.js';
import type { Parameter } from '../../routing/patterns/steps.js';
import type { RouteNode } from '../../routing/route-node.js';
import type { EarlyRequests } from '../../server/chunks/chunk-table.js';
import { lazyPartsOf, lazyPartsOfApp } from '../../server/chunks/lazy-parts.js';
import { createRequestKernel } from '../../server/request-kernel.js';
import { withKernel } from '../../server/request-scope.js';
import { chunksNamedBy } from '../node/imported-chunks.js';
import { earlyRequestsOf } from './early-requests.js';
import { outlinesOf, type Outline, type Split, type Vocabulary } from './outlines.js';

/** One shape of URL, with what may be fetched for anyone who opens it. */
export interface Shape {
  readonly outline: Split;
  readonly parts: readonly string[];
  readonly requests?: EarlyRequests;
}

export interface Survey {
  /** For each controller and lazy layout, the chunks of the Node build that it imports. */
  readonly chunksByPart: ReadonlyMap<string, readonly string[]>;
  /** In the order of matching. */
  readonly shapes: readonly Shape[];
  readonly baseUrl: string | undefined;
  readonly history: 'browser' | 'hash' | 'memory';
}

const ORIGIN = 'http://localhost';
const MAX_REDIRECTS = 20;

const defaultsOf = ({ router }: Kernel, { levels }: RouteNode): Params =>
  Object.assign({}, router.defaultParams, ...levels.map(({ definition }) => definition.defaults));

const answersGet = ({ levels }: RouteNode): boolean =>
  levels.every(({ definition: { method = 'GET' } }) => [method].flat().some((verb) => /^get$/i.test(verb)));

/** In a URL, `Blog\Controller\BlogPost` and `Blog\Controller\BlogPostController` are both `blog-post`. */
const nameInUrl = (name: string): string =>
  name.includes('\\')
    ? name
        .replace(/.*\\/, '')
        .replace(/(?<=.)Controller$/, '')
        .replace(/(?<=.)[A-Z]/g, '-$&')
        .toLowerCase()
    : name;

function vocabularyOf(kernel: Kernel, node: RouteNode): Vocabulary {
  const { parts, config } = kernel;
  const modules = parts.flatMap(({ name }) => name ?? []);
  return {
    choicesFor(parameter) {
      if (parameter === 'module') return modules.length ? modules : undefined;
      if (parameter !== 'controller') return undefined;
      return [...new Set(parts.flatMap(({ controllers = {} }) => Object.keys(controllers).map(nameInUrl)))];
    },
    wordsFor(key) {
      if (!config.translate) return [key];
      const steps = [...node.steps, ...node.levels.flatMap(({ host }) => host ?? [])] as Parameter[];
      const inUrl = steps.find(({ name }) => name === 'locale');
      if (inUrl && !Array.isArray(inUrl.constraint)) return undefined;
      const locales = [defaultsOf(kernel, node).locale, ...((inUrl?.constraint as string[]) ?? [])] as string[];
      return [...new Set(locales.map((locale) => config.translate!(key, locale) ?? key))];
    },
  };
}

/** What a route's page needs, or its redirect's. Nothing where a guard may turn the visitor away. */
function shapeOf(kernel: Kernel, start: RouteNode, outline: Outline): Shape {
  const { router } = kernel;
  const split = { segments: outline.segments, tail: outline.tail };
  let overrides: Params = {};
  let node: RouteNode | undefined = start;
  for (let hops = 0; node && hops < MAX_REDIRECTS; hops++) {
    const visit = createVisit(kernel, { url: new URL(ORIGIN) });
    const defaults = defaultsOf(kernel, node);
    visit.chain = node.chain;
    aimAt(visit, new RouteMatch(node.name, { ...defaults, ...outline.params }, node.chain));
    if (isGuarded(visit)) break;
    const { redirect }: RouteNode['definition'] = node.definition;
    if (!redirect) {
      const templates = earlyUrlsOf(node, router.defaultParams);
      return {
        outline: split,
        parts: visit.target ? lazyPartsOf(visit).map(([name]) => name) : [],
        requests: earlyRequestsOf(outline, { templates, defaults, overrides }),
      };
    }
    const { route, params } = typeof redirect === 'string' ? { route: redirect, params: {} } : redirect;
    overrides = { ...overrides, ...params };
    node = router.nodes.get(route);
  }
  return { outline: split, parts: [] };
}

export async function surveyApp(config: AppConfig): Promise<Survey> {
  const kernel = createRequestKernel(config, { origin: ORIGIN, report() {} });
  // Modules may add routes and guards as they start.
  await withKernel(kernel, () => bootstrap(kernel));
  const nodes = [...kernel.router.nodes.values()];
  // It ranks them.
  createIndex(nodes);
  const shapes = nodes
    .filter((node) => node.mayTerminate && answersGet(node))
    .sort((a, b) => a.rank - b.rank)
    .flatMap((node) => outlinesOf(node, vocabularyOf(kernel, node)).map((outline) => ({ node, outline })))
    // A loose one would take URLs that belong to the routes after it.
    .sort((a, b) => +a.outline.isLoose - +b.outline.isLoose)
    .map(({ node, outline }) => shapeOf(kernel, node, outline));
  const parts = lazyPartsOfApp(kernel).map(async ([name, load]) => [name, await chunksNamedBy(load)] as const);
  return {
    chunksByPart: new Map(await Promise.all(parts)),
    shapes,
    baseUrl: config.baseUrl === undefined ? undefined : kernel.router.baseUrl,
    history: config.history?.kind ?? 'browser',
  };
}
