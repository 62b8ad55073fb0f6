import { problem } from '../../diagnostics/problem.js';
import { withoutFragment } from '../../routing/parse-url.js';
import { createFrontier, type Target } from './frontier.js';
import type { Job, Report } from './job.js';
import { createOutput } from './output.js';
import type { Page, Site } from './site.js';
import { sitemapOf, type SitemapEntry } from './sitemap.js';

/** Actions mostly wait for data, so several pages are under way at a time. */
const PAGES_AT_ONCE = 8;
/** The crawl stops at this many failed pages: when a data source is down, each of the rest would wait in vain. */
const MAX_FAULTS = 20;
const PRIVATE_URL =
  "holds a file: URL of this machine. Import the file, or write its path out, as in new URL('./a.png', import.meta.url)";
const SOURCES_SHOWN = 3;
const LIBRARY_FRAME = /node_modules|\/dist\/(production|development)\/|\bnode:|\(<anonymous>\)/;

const isMissing = (status: number): boolean => status === 404 || status === 410;

function isEndless(start: string, redirects: ReadonlyMap<string, string>): boolean {
  const seen = new Set<string>();
  for (let href: string | undefined = start; href; href = redirects.get(href)) {
    if (seen.has(href)) return true;
    seen.add(href);
  }
  return false;
}

function listOf(items: readonly string[], most: number, separator: string): string {
  return [...items.slice(0, most), ...(items.length > most ? [`and ${items.length - most} more`] : [])].join(separator);
}

function describeFault({ url, sources }: Target, what: string): string {
  const from = sources.size ? ` (linked from ${listOf([...sources], SOURCES_SHOWN, ', ')})` : '';
  return `${url.pathname}${from} ${what}`;
}

function describeError(error: unknown): string {
  const { stack = '', cause } = Object(error) as Partial<Error>;
  const frames = ((cause as Error | undefined)?.stack ?? stack).match(/^ +at .*/gm);
  const frame = frames?.find((line) => !LIBRARY_FRAME.test(line))?.trim();
  return `failed: ${error}${frame ? `\n    ${frame}` : ''}`;
}

/** What a page says that would be wrong once it is published. */
function faultInText(text: string, { privateUrl, missingAssets }: Job): string | undefined {
  if (text.includes(privateUrl)) return PRIVATE_URL;
  const [name, source] = [...missingAssets].find(([each]) => text.includes(each)) ?? [];
  return name && `names ${name}, which the browser's build lacks. Import ${source} in code that the browser gets too`;
}

/** The page, or what is wrong with it. */
async function attempt(rendering: Promise<Page>, job: Job): Promise<Page | string> {
  const page = await rendering.catch(describeError);
  if (typeof page === 'string') return page;
  if (page.errors.length) return describeError(page.errors[0]);
  if (page.status >= 500) return `answered ${page.status}`;
  return faultInText(page.html, job) ?? page;
}

/** Writes every page that can be reached, and gives their number. Faults are collected, and thrown together. */
export async function crawl(site: Site, job: Job, tell: (report: Report) => void): Promise<number> {
  const output = createOutput(job.outDir, site.mount, job.staticFiles);
  const { targets, strays, add } = createFrontier(job, site.mount, output.hasStaticFile);
  const faults: [Target, string][] = [];
  const missing: [Target, string][] = [];
  const indexed: SitemapEntry[] = [];
  const redirects = new Map<string, string>();
  let written = 0;

  function write({ url }: Target, html: string, file?: Page['file']): void {
    if (file && !file.isHtml) output.writeFile(url.pathname, file.bytes);
    else output.writePage(url.pathname, file?.bytes ?? html);
    written++;
  }

  function take(target: Target, page: Page | string): void {
    if (typeof page === 'string') faults.push([target, page]);
    else if (isMissing(page.status)) missing.push([target, page.answer]);
    // A refusal is this visitor's only, so the browser decides again.
    else if (page.status >= 400) write(target, job.shell);
    else {
      write(target, page.html, page.file);
      if (page.redirect) redirects.set(target.url.href, withoutFragment(page.redirect));
      if (page.isIndexed) indexed.push({ href: target.url.href, alternates: page.alternates });
      for (const link of page.links) add(link, target.url.pathname);
    }
  }

  /** Only when every link is known can a missing page be told from a route that nothing leads to. */
  async function judgeMissing(target: Target, answer: string): Promise<void> {
    const { url, search, sources } = target;
    const withQuery = search && (await attempt(site.render(new URL(search, url)), job));
    if (typeof withQuery !== 'string' && !isMissing(withQuery.status)) write(target, job.shell);
    else if (output.hasStaticFile(url.pathname)) return;
    else if (sources.size) faults.push([target, `answered ${answer}`]);
    else tell({ type: 'warning', message: `${url.pathname} is not prerendered: its route answered ${answer}` });
  }

  for (const url of site.routeUrls) add(url);
  for (const path of job.urls) {
    if (!add(new URL(job.origin + path), 'the urls option'))
      throw problem('bad-server-option', `urls has "${path}", which is outside the site. Start it with ${site.mount}`);
  }

  const notFound = await attempt(site.renderNotFound(), job);
  if (typeof notFound === 'string') throw problem('broken-pages', `404.html ${notFound}`);

  // Results are taken in order, so that the same site always gives the same output and the same messages.
  const underWay: Promise<Page | string>[] = [];
  for (const link of notFound.links) add(link, '404.html');
  for (let done = 0; done < targets.length && faults.length < MAX_FAULTS; done++) {
    for (const { url } of targets.slice(done + underWay.length, done + PAGES_AT_ONCE))
      underWay.push(attempt(site.render(url), job));
    take(targets[done]!, await underWay.shift()!);
    tell({ type: 'progress', done: done + 1, found: targets.length });
  }
  for (const [target, answer] of missing) await judgeMissing(target, answer);
  for (const target of targets)
    if (isEndless(target.url.href, redirects)) faults.push([target, 'redirects in a circle']);
  for (const [path, source] of strays) {
    const advice = 'Build the link with url(), or give it rel="external"';
    tell({ type: 'warning', message: `${source} links to ${path}, which is outside ${site.mount}. ${advice}` });
  }

  if (faults.length) {
    const lines = faults.map((fault) => describeFault(...fault));
    const advice = 'Correct the links or the pages, or list their paths in exclude';
    throw problem('broken-pages', `Broken pages:\n  ${listOf(lines, MAX_FAULTS, '\n  ')}\n${advice}`);
  }
  output.writeDefault('200.html', job.shell);
  output.writeDefault('404.html', notFound.html);
  output.writeDefault('sitemap.xml', sitemapOf(indexed));
  return written;
}
