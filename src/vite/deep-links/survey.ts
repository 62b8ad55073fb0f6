// Runs in the worker thread: finds out which code each route needs, without running any of that code.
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
import { lazyPartsOf, lazyPartsOfApp } from '../../server/chunks/lazy-parts.js';
import { createRequestKernel } from '../../server/request-kernel.js';
import { withKernel } from '../../server/request-scope.js';
import { chunksNamedBy } from '../node/imported-chunks.js';
import { outlinesOf, type Outline, type Vocabulary } from './outlines.js';

export interface Survey {
  /** For each controller and lazy layout, the chunks of the Node build that it imports. */
  readonly chunksByPart: ReadonlyMap<string, readonly string[]>;
  /** The shapes of URL in the order of matching, each with the parts that may be fetched for anyone. */
  readonly outlines: readonly (readonly [Outline, readonly string[]])[];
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

/** The parts that a route's page needs, or its redirect's. None where a guard may turn the visitor away. */
function openPartsOf(kernel: Kernel, start: RouteNode, fromUrl: Params): string[] {
  let node: RouteNode | undefined = start;
  for (let hops = 0; node && hops < MAX_REDIRECTS; hops++) {
    const visit = createVisit(kernel, { url: new URL(ORIGIN) });
    visit.chain = node.chain;
    aimAt(visit, new RouteMatch(node.name, { ...defaultsOf(kernel, node), ...fromUrl }, node.chain));
    if (isGuarded(visit)) break;
    const { redirect }: RouteNode['definition'] = node.definition;
    if (!redirect) return visit.target ? lazyPartsOf(visit).map(([name]) => name) : [];
    node = kernel.router.nodes.get(typeof redirect === 'string' ? redirect : redirect.route);
  }
  return [];
}

export async function surveyApp(config: AppConfig): Promise<Survey> {
  const kernel = createRequestKernel(config, { origin: ORIGIN, report() {} });
  // Modules may add routes and guards as they start.
  await withKernel(kernel, () => bootstrap(kernel));
  const nodes = [...kernel.router.nodes.values()];
  // It ranks them.
  createIndex(nodes);
  const outlines = nodes
    .filter((node) => node.mayTerminate && answersGet(node))
    .sort((a, b) => a.rank - b.rank)
    .flatMap((node) =>
      outlinesOf(node, vocabularyOf(kernel, node)).map(
        (outline) => [outline, openPartsOf(kernel, node, outline.params)] as const,
      ),
    )
    // A loose one would take URLs that belong to the routes after it.
    .sort(([a], [b]) => +a.isLoose - +b.isLoose);
  const parts = lazyPartsOfApp(kernel).map(async ([name, load]) => [name, await chunksNamedBy(load)] as const);
  return {
    chunksByPart: new Map(await Promise.all(parts)),
    outlines,
    baseUrl: config.baseUrl === undefined ? undefined : kernel.router.baseUrl,
    history: config.history?.kind ?? 'browser',
  };
}
