// The app as the crawler sees it: a URL in, a whole document out.
import type { AppConfig } from '../../browser/options.js';
import { problem } from '../../diagnostics/problem.js';
import { actionOf } from '../../dispatch/visit/current-route.js';
import { errorInfoOf } from '../../dispatch/visit/failure.js';
import { bootstrap } from '../../dispatch/app/kernel.js';
import type { Kernel, Visit } from '../../dispatch/state.js';
import { tagEntry } from '../../head/tag.js';
import { explainBrowserOnly } from '../../server/browser-only.js';
import { renderPage, type RenderedPage } from '../../server/render-page.js';
import { compileForServer, kernelForRequest } from '../../server/request-kernel.js';
import { withKernel } from '../../server/request-scope.js';
import { baseUrlOf, copyShell, parseShell } from '../../server/document/shell.js';
import { enteredSubtreesOf, lazySubtreesOf } from '../../server/chunks/lazy-parts.js';
import { dropChunkTable, linkChunks, nonceOf } from '../../server/chunks/link-chunks.js';
import { allowElementStyles } from '../../server/document/nonce.js';
import { createElement } from '../../server/tree.js';
import { shortUrl } from '../../server/http/urls.js';
import { writeDocument } from '../../server/document/write-document.js';
import { chunksNamedBy, recordImports } from '../node/imported-chunks.js';
import { loadSubtrees } from '../node/load-subtrees.js';
import type { Job } from './job.js';
import { readPage, type PageFacts } from './read-page.js';
import { readResponse, type ResponseFile } from './response-file.js';

export interface Page extends PageFacts {
  readonly status: number;
  /** The status, with what the app lacks where that caused a 404. */
  readonly answer: string;
  /** The document, or the text of `file`. */
  readonly html: string;
  /** What to write in place of a document, when the action has returned a Response. */
  readonly file?: ResponseFile;
  readonly redirect?: URL;
  /** What went wrong, with no listener to handle it. */
  readonly errors: readonly unknown[];
}

export interface Site {
  /** The path that the output folder is served at, with a slash at its end. */
  readonly mount: string;
  /** The URLs of the routes that need no parameters. */
  readonly routeUrls: readonly URL[];
  render(url: URL): Promise<Page>;
  renderNotFound(): Promise<Page>;
}

function mountOf(base: string, { router }: Kernel): string {
  const appBase = `${router.baseUrl}/`;
  // A full URL is a CDN's, and says nothing about where the pages are.
  if (!base.startsWith('/')) return appBase;
  if (appBase.startsWith(base)) return base;
  throw problem(
    'bad-server-option',
    `Vite's base is ${base}, but the app lives at ${appBase}. Put baseUrl: import.meta.env.BASE_URL in its config`,
  );
}

function routeUrlsOf({ router, environment }: Kernel): URL[] {
  return [...router.nodes.keys()].flatMap((name) => {
    try {
      const url = router.assemble(name);
      return router.match(url, { method: 'GET' }) ? [new URL(url, environment.origin)] : [];
    } catch {
      // It needs parameters, or only groups its children.
      return [];
    }
  });
}

/** A subtree is imported once for all pages, so no page's own record of imports has it. */
async function chunksOfSubtrees({ router }: Kernel): Promise<Map<string, string[]>> {
  const subtrees = lazySubtreesOf([...router.nodes.values()]);
  return new Map(await Promise.all(subtrees.map(async ([name, load]) => [name, await chunksNamedBy(load)] as const)));
}

/** An empty page. With scripts on the app decides again, since a guard may answer this visitor differently. */
function redirectPage(target: string): RenderedPage {
  const head = [
    tagEntry('meta', { name: 'robots', content: 'noindex' }),
    tagEntry('meta', { 'http-equiv': 'refresh', content: `0; url=${target}` }),
  ];
  return { content: createElement('div'), head, title: undefined };
}

function answerOf(visit: Visit): string {
  const params = visit.dispatched?.params ?? {};
  const reason = visit.page.failure && errorInfoOf(visit).reason;
  if (reason === 'no-action') return `404: the controller "${params.controller}" has no action "${actionOf(params)}"`;
  if (reason !== 'no-controller') return reason === 'no-route' ? '404: no route matches' : String(visit.page.status);
  return params.controller == null ? '404: it names no controller' : `404: controllers has no "${params.controller}"`;
}

async function within<Result>(timeout: number, work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(`It took more than pageTimeout, ${timeout} ms`), timeout);
  const { signal } = controller;
  // An action may ignore its signal.
  const timedOut = new Promise<never>((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
  return Promise.race([timedOut, work(signal)]).finally(() => clearTimeout(timer));
}

export async function createSite(config: AppConfig, job: Job): Promise<Site> {
  if (config.history?.kind === 'hash')
    throw problem('bad-server-option', 'The routes of hashHistory() have no files to write. Remove that option');
  const { origin } = job;
  const bareShell = parseShell(job.shell);
  const compiled = compileForServer(config, origin, baseUrlOf(bareShell));
  const first = kernelForRequest(compiled, { origin, report() {} });
  const mount = mountOf(job.base, first);
  // Modules may add routes as they start.
  await withKernel(first, () => bootstrap(first)).catch((error: unknown) => Promise.reject(explainBrowserOnly(error)));
  // A subtree that cannot load on Node fails its pages when they are rendered, unless a guard or `exclude` covers them.
  await loadSubtrees(first);
  const chunksBySubtree = await chunksOfSubtrees(first);

  async function render(url: URL, prepare?: (kernel: Kernel) => void): Promise<Page> {
    const errors: unknown[] = [];
    const chunks = new Set<string>();
    const kernel = kernelForRequest(compiled, { origin, report: (error) => errors.push(error) });
    prepare?.(kernel);
    const { visit, result } = await within(job.pageTimeout, async (signal) => {
      const { visit, result } = await recordImports(chunks, () => renderPage(kernel, { url, signal }, 'ahead'));
      // A body may never end, so it is read within the time limit too.
      return { visit, result: 'response' in result ? await readResponse(result.response, url) : result };
    });
    const shell = copyShell(bareShell);
    const outcome = { status: visit.page.status, answer: answerOf(visit), errors };
    const unlisted = { ...outcome, alternates: [], isIndexed: false };
    if ('bytes' in result) return { ...unlisted, html: result.text, file: result, links: [] };
    if ('location' in result) {
      const { location } = result;
      const html = writeDocument(shell, redirectPage(shortUrl(location, origin)));
      return { ...unlisted, html, redirect: location, links: [location] };
    }
    // 404.html stands for every URL that has no file, so it keeps the table.
    if (visit.match) dropChunkTable(shell);
    const nonce = nonceOf(shell);
    if (nonce) allowElementStyles(result.content, nonce);
    const subtreeChunks = enteredSubtreesOf(visit).flatMap(([name]) => chunksBySubtree.get(name) ?? []);
    linkChunks(
      shell,
      [...subtreeChunks, ...chunks].flatMap((chunk) => job.assetsByChunk.get(chunk) ?? []),
    );
    const html = writeDocument(shell, result);
    return { ...outcome, html, ...readPage(shell, url) };
  }

  return {
    mount,
    routeUrls: routeUrlsOf(first),
    render,
    // No URL is sure to be unknown, as a route may catch them all.
    renderNotFound: () => render(new URL(`${origin}${mount}404.html`), ({ router }) => (router.match = () => null)),
  };
}
