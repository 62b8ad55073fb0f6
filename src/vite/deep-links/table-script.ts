// The script that index.html gets, and its place there.
import { describeFetch } from '../../browser/early-requests/plain-request.js';
import { fillUrl } from '../../browser/early-requests/url-template.js';
import { findPlace, TABLE_MARK, type ChunkTable, type EarlyRequests } from '../../server/chunks/chunk-table.js';
import type { PageAssets } from '../../server/chunks/page-assets.js';
import { branchesOf } from './branches.js';
import { askAhead, startAndHandOver, urlsAt } from './in-browser.js';
import type { Survey } from './survey.js';

function numberIn(numbers: Map<string, number>, key: string): number {
  if (!numbers.has(key)) numbers.set(key, numbers.size);
  return numbers.get(key)!;
}

function sharedFolderOf(urls: readonly string[]): string {
  let folder = urls[0]?.replace(/[^/]*$/, '') ?? '';
  for (const url of urls) while (!url.startsWith(folder)) folder = folder.replace(/[^/]*\/$/, '');
  return folder;
}

/** `undefined` if no URL starts a request, or needs a file that the page does not ask for already. */
export function tableOf(survey: Survey, assetsOf: (parts: readonly string[]) => PageAssets): ChunkTable | undefined {
  const files = new Map<string, number>();
  const groups = new Map<string, number>();
  const filesByGroup: number[][] = [];
  const requestsByGroup: Record<number, EarlyRequests> = {};
  const outlines = survey.shapes.map(({ outline, parts, requests }) => {
    const { scripts, styles } = assetsOf(parts);
    const needed = [...scripts, ...styles].map((url) => numberIn(files, url));
    const group = numberIn(groups, JSON.stringify([needed, requests]));
    filesByGroup[group] = needed;
    if (requests) requestsByGroup[group] = requests;
    return [outline, group] as const;
  });
  const hasRequests = Object.keys(requestsByGroup).length > 0;
  if ((!files.size && !hasRequests) || survey.history === 'memory') return undefined;
  const folder = sharedFolderOf([...files.keys()]);
  return {
    branches: branchesOf(outlines),
    groups: filesByGroup,
    requests: hasRequests ? requestsByGroup : undefined,
    folder,
    files: [...files.keys()].map((url) => url.slice(folder.length)),
    baseUrl: survey.baseUrl,
    isInHash: survey.history === 'hash' || undefined,
  };
}

/** In ASCII, and with nothing that could end the element. The table has a line of its own, where a server reads it. */
export function scriptOf(table: ChunkTable): string {
  const starter = `(requests, address) => (${startAndHandOver})(${describeFetch}, (${urlsAt})(${fillUrl}, requests, address))`;
  const call = `(${askAhead})(${findPlace}, ${table.requests ? starter : undefined},`.replace(/\s*\n\s*/g, ' ');
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${call}\n${JSON.stringify(table).replace(/<|[^ -~]/g, escape)}\n)`;
}

const quote = (value: string): string => `"${value.replace(/[&"]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;

export function scriptTag(source: { code: string } | { url: string }, nonce: string | undefined): string {
  const marks = `${TABLE_MARK}${nonce ? ` nonce=${quote(nonce)}` : ''}`;
  return 'code' in source
    ? `<script ${marks}>${source.code}</script>`
    : `<script ${marks} async fetchpriority="high" src=${quote(source.url)}></script>`;
}

/** The same length of text, with spaces for what holds no tags of the document. */
const tagsOnly = (html: string): string =>
  html.replace(
    /<!--[^]*?-->|(<(script|style|title|noscript|template)\b[^>]*>)[^]*?<\/\2\s*>/gi,
    (text, startTag: string = '') => startTag.padEnd(text.length),
  );

export const hasPolicy = (html: string): boolean => /<meta\b[^>]*content-security-policy/i.test(tagsOnly(html));

/** After the tags that govern it, and before the stylesheets, which a script would wait for. */
export function withScript(html: string, tag: string): string {
  const tags = tagsOnly(html);
  const governing =
    /<(!doctype|html|head|base)(\s[^>]*)?>|<meta\b[^>]*(charset|content-security-policy)[^>]*>|<script\b[^>]*importmap[^>]*>/gi;
  const last = [...tags.matchAll(governing)].at(-1);
  let earliest = last ? last.index + last[0].length : 0;
  if (last && /^<script/i.test(last[0])) earliest += /^[^]*?<\/script\s*>/i.exec(html.slice(earliest))![0].length;
  const next = tags.slice(earliest).search(/<(script|style|body)\b|<link\b[^>]*stylesheet|<\/head/i);
  const at = earliest + Math.max(next, 0);
  return html.slice(0, at) + tag + html.slice(at);
}
