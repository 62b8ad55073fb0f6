// Runs in the worker thread: finds out which code each route needs, without running any of that code.
import { earlyUrlsOf } from '../../browser/early-requests/url-template.js';
import type { AppConfig } from '../../browser/options.js';
import { bootstrap } from '../../dispatch/app/kernel.js';
import type { Kernel, Visit } from '../../dispatch/state.js';
import { isGuarded } from '../../dispatch/stages/guards.js';
import { aimAt, redirectOptionOf } from '../../dispatch/stages/match.js';
import { createVisit } from '../../dispatch/visit/visit.js';
import type { Params } from '../../routing/definition.js';
import { RouteMatch } from '../../routing/index.js';
import { createIndex } from '../../routing/matching/route-index.js';
import type { Parameter } from '../../routing/patterns/steps.js';
import type { RouteNode } from '../../routing/route-node.js';
import type { EarlyRequests } from '../../server/chunks/chunk-table.js';
import { lazyPartsOf, lazyPartsOfApp, lazySubtreesOf } from '../../server/chunks/lazy-parts.js';
import { createRequestKernel } from '../../server/request-kernel.js';
import { withKernel } from '../../server/request-scope.js';
import { chunksNamedBy } from '../node/imported-chunks.js';
import { loadSubtrees } from '../node/load-subtrees.js';
import { earlyRequestsOf } from './early-requests.js';
import { outlinesOf, type Outline, type Split, type Vocabulary } from './outlines.js';

/** One shape of URL, with what may be fetched for anyone who opens it. */
export interface Shape {
  readonly outline: Split;
  readonly parts: readonly string[];
  readonly requests?: EarlyRequests;
}

export interface Survey {
  /** For each lazy part of the app, the chunks of the Node build that it imports. */
  readonly chunksByPart: ReadonlyMap<string, readonly string[]>;
  /** In the order of matching. */
  readonly shapes: readonly Shape[];
  /** Why each lazy subtree that could not be loaded on Node failed, by its route's name. */
  readonly failedSubtrees: ReadonlyMap<string, string>;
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

/** A visit as matching would leave it. */
function visitTo(kernel: Kernel, node: RouteNode, fromUrl: Params = {}): Visit {
  const visit = createVisit(kernel, { url: new URL(ORIGIN) });
  visit.match = new RouteMatch(node.name, { ...defaultsOf(kernel, node), ...fromUrl }, node.chain);
  visit.chain = node.chain;
  aimAt(visit, visit.match);
  return visit;
}

const isLazy = ({ definition }: RouteNode): boolean => typeof definition.children === 'function';

/** What a route's page needs, or its redirect's. Nothing of what a guard may keep from the visitor. */
function shapeOf(kernel: Kernel, start: RouteNode, outline: Outline): Shape {
  const { router } = kernel;
  const split = { segments: outline.segments, tail: outline.tail };
  const parts: string[] = [];
  let overrides: Params = {};
  let node: RouteNode | undefined = start;
  for (let hops = 0; node && hops < MAX_REDIRECTS; hops++) {
    // The router fetches a subtree's table before it knows of the guards inside.
    const openSubtrees = node.chain.filter((each) => isLazy(each) && !isGuarded(visitTo(kernel, each, outline.params)));
    parts.push(...lazySubtreesOf(openSubtrees).map(([name]) => name));
    const visit = visitTo(kernel, node, outline.params);
    if (isGuarded(visit) || node.isUnloaded) break;
    const redirect = redirectOptionOf(visit);
    if (!redirect) {
      if (visit.target) parts.push(...lazyPartsOf(visit).map(([name]) => name));
      const source = {
        templates: earlyUrlsOf(node, router.defaultParams),
        defaults: defaultsOf(kernel, node),
        overrides,
      };
      return { outline: split, parts, requests: earlyRequestsOf(outline, source) };
    }
    overrides = { ...overrides, ...redirect.params };
    node = router.nodes.get(redirect.route);
  }
  return { outline: split, parts };
}

function shapesOf(kernel: Kernel): Shape[] {
  const nodes = [...kernel.router.nodes.values()];
  // It ranks them.
  createIndex(nodes);
  // A guarded subtree's paths are as private as its code, so one outline stands for all of them.
  const closed = new Set(nodes.filter((node) => isLazy(node) && (node.isUnloaded || isGuarded(visitTo(kernel, node)))));
  const isInClosedSubtree = ({ chain }: RouteNode): boolean => chain.slice(0, -1).some((node) => closed.has(node));
  function outlinesWithRest(node: RouteNode): Outline[] {
    const outlines = outlinesOf(node, vocabularyOf(kernel, node));
    return closed.has(node) ? outlines.map((outline) => ({ ...outline, tail: `${outline.tail}(/.*)?` })) : outlines;
  }
  return (
    nodes
      .filter((node) => !isInClosedSubtree(node) && (closed.has(node) || (node.mayTerminate && answersGet(node))))
      .sort((a, b) => a.rank - b.rank)
      .flatMap((node) => outlinesWithRest(node).map((outline) => ({ node, outline })))
      // A loose one would take URLs that belong to the routes after it.
      .sort((a, b) => +a.outline.isLoose - +b.outline.isLoose)
      .map(({ node, outline }) => shapeOf(kernel, node, outline))
  );
}

export async function surveyApp(config: AppConfig): Promise<Survey> {
  const kernel = createRequestKernel(config, { origin: ORIGIN, report() {} });
  // Modules may add routes and guards as they start.
  await withKernel(kernel, () => bootstrap(kernel));
  const failedSubtrees = await loadSubtrees(kernel);
  const parts = lazyPartsOfApp(kernel).map(async ([name, load]) => [name, await chunksNamedBy(load)] as const);
  return {
    chunksByPart: new Map(await Promise.all(parts)),
    shapes: shapesOf(kernel),
    failedSubtrees,
    baseUrl: config.baseUrl === undefined ? undefined : kernel.router.baseUrl,
    history: config.history?.kind ?? 'browser',
  };
}
