// Links a rendered page's chunks and CSS, so that it is styled from the first paint and has no waterfall.
import { problem } from '../../diagnostics/problem.js';
import type { Visit } from '../../dispatch/state.js';
import { baseUrlOf, type Shell } from '../document/shell.js';
import {
  append,
  attributeOf,
  createElement,
  elementsIn,
  remove,
  setAttribute,
  textOf,
  type TreeElement,
} from '../tree.js';
import { filesAt, TABLE_MARK, type ChunkTable } from './chunk-table.js';
import { enteredSubtreesOf, lazyPartsOf, type LazyPart } from './lazy-parts.js';
import { joinAssets, type ChunkManifest, type PageAssets } from './page-assets.js';

const tableScriptIn = ({ document }: Shell): TreeElement | undefined =>
  elementsIn(document).find((element) => attributeOf(element, TABLE_MARK) !== undefined);

function parseJson<Value>(text: string | undefined): Value | undefined {
  try {
    return JSON.parse(text!) as Value;
  } catch {
    return undefined;
  }
}

/** What Vite's `html.cspNonce` has put into the shell. */
export function nonceOf({ tags }: Shell): string | undefined {
  return [...tags.keys()].find(({ attributes }) => attributes.property === 'csp-nonce')?.attributes.nonce;
}

/** A visitor whom a guard has turned away gets only what was fetched for the page that says so. */
function fetchedPartsOf(visit: Visit): LazyPart[] {
  return [...enteredSubtreesOf(visit), ...lazyPartsOf(visit).filter(([, load]) => visit.kernel.code.has(load))];
}

function fromManifest(text: string): (visit: Visit) => PageAssets {
  const { version, parts } = parseJson<ChunkManifest>(text) ?? {};
  if (version !== 1 || !parts) {
    const example = "readFileSync('dist/.vite/route-stack.json', 'utf8')";
    throw problem('bad-server-option', `manifest is not the text that routeStack() writes. Pass ${example}`);
  }
  return (visit) => joinAssets(fetchedPartsOf(visit).map(([name]) => parts[name]));
}

function fromTable(table: ChunkTable, base: string): (visit: Visit) => PageAssets {
  return ({ kernel, url, match, dispatched, target }) => {
    // After a refusal or a forward, the URL says nothing about the code.
    const isOwnPage = dispatched === match && target && kernel.code.has(target.load);
    const files = isOwnPage ? filesAt(table, url.hostname, url.pathname, base) : [];
    const styles = files.filter((file) => /\.css($|\?)/.test(file));
    return { styles, scripts: files.filter((file) => !styles.includes(file)) };
  };
}

/** Finds a page's files in the manifest, or else in the shell's own table. With neither, they are unknown. */
export function assetFinder(shell: Shell, manifest: string | undefined): ((visit: Visit) => PageAssets) | undefined {
  if (manifest !== undefined) return fromManifest(manifest);
  const script = tableScriptIn(shell);
  const table = script && parseJson<ChunkTable>(textOf(script).split('\n')[1]);
  return table?.branches && fromTable(table, baseUrlOf(shell) ?? '');
}

/** The links are unmarked, as tags of the shell: Vite takes a chunk's stylesheet to stay once it is there. */
export function linkChunks(shell: Shell, assets: readonly PageAssets[]): void {
  const inShell = new Set([...shell.tags.keys()].map(({ attributes }) => attributes.href ?? attributes.src));
  const { scripts, styles } = joinAssets(assets, inShell);
  const nonce = nonceOf(shell);
  const link = (rel: string) => (href: string) =>
    createElement('link', { rel, crossorigin: '', href, ...(nonce && { nonce }) });
  append(shell.head, ...scripts.map(link('modulepreload')), ...styles.map(link('stylesheet')));
}

/** A page that links its own files has no use for the table of all. */
export function dropChunkTable(shell: Shell): void {
  const script = tableScriptIn(shell);
  if (script) remove(script);
}

/** For a rendered page that keeps the table's script: it asks for the page's files, and for none of its data. */
export function skipEarlyRequests(shell: Shell): void {
  const script = tableScriptIn(shell);
  if (script) setAttribute(script, TABLE_MARK, 'files');
}
