import { problem } from '../../diagnostics/problem.js';
import type { TagEntry } from '../../head/entry.js';
import { isHttp, parseUrl } from '../../routing/parse-url.js';
import { shortUrl, toUri } from './urls.js';

const modes = ['preload', 'modulepreload', 'prefetch', 'preconnect', 'dns-prefetch', 'prerender'] as const;
type Mode = (typeof modes)[number];

/** What the `Link` header holds besides the head's hints. A tag's `data-link-header` attribute overrides it. */
export interface LinkHeaderOptions {
  /** Includes stylesheets, with this `rel`. */
  readonly stylesheets?: Exclude<Mode, 'modulepreload'>;
  /** Includes script files, with this `rel`. For a module, `preload` is written as `modulepreload`. */
  readonly scripts?: Mode;
  /** Adds `nopush` to every entry, so that an HTTP/2 server does not push the file. */
  readonly nopush?: boolean;
}

export interface LinkHeaderSetting extends LinkHeaderOptions {
  /** What relative URLs in the document start from. */
  readonly base: URL;
  readonly origin: string;
  /** The page's nonce, if it has a policy with one. */
  readonly nonce?: string;
  report(error: unknown): void;
}

/** Proxies answer 502 when the headers outgrow their buffer, which in nginx is 4 KB for all of them. */
const MAX_LENGTH = 2048;
const copied = ['as', 'type', 'media', 'crossorigin', 'integrity', 'referrerpolicy', 'fetchpriority'];

const isMode = (word: unknown): word is Mode => modes.includes(word as Mode);
const wordsIn = (text = ''): string[] => text.toLowerCase().match(/\S+/g) ?? [];
const percentEncode = (text: string): string => Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&');

export function checkLinkHeader({ stylesheets, scripts }: LinkHeaderOptions): void {
  const wrong = [stylesheets, scripts].find((mode) => mode !== undefined && !isMode(mode));
  if (wrong !== undefined)
    throw problem('bad-server-option', `linkHeader has the mode "${wrong}". Use one of ${modes.join(', ')}`);
}

/** What a stylesheet or a script file is loaded as. */
function destinationOf({ tag, attributes }: TagEntry): 'script' | 'style' | undefined {
  if (tag === 'script') return 'script';
  return wordsIn(attributes.rel).includes('stylesheet') ? 'style' : undefined;
}

function modesOf(entry: TagEntry, choice: readonly string[] | undefined, options: LinkHeaderOptions): Mode[] {
  if (choice?.includes('none')) return [];
  if (choice?.some(isMode)) return choice.filter(isMode);
  const destination = destinationOf(entry);
  if (!destination) return wordsIn(entry.attributes.rel).filter(isMode);
  // The browsers that follow a hint are those that skip a nomodule script.
  const byOption =
    'nomodule' in entry.attributes ? undefined : options[destination === 'style' ? 'stylesheets' : 'scripts'];
  const mode = byOption ?? (choice && 'preload');
  return mode ? [mode] : [];
}

function parametersOf(entry: TagEntry, mode: Mode): [name: string, value: string | undefined][] {
  const destination = destinationOf(entry);
  const given: Record<string, string | undefined> = { ...entry.attributes };
  if (destination) {
    given.as = mode === 'modulepreload' ? undefined : destination;
    // A browser skips a hint whose type is no MIME type, as "module" is.
    if (!given.type?.includes('/')) given.type = undefined;
  }
  if (given.media === 'screen' || given.media === 'all') given.media = undefined;
  const isForHost = mode === 'preconnect' || mode === 'dns-prefetch';
  return (isForHost ? ['crossorigin'] : [...copied, 'imagesrcset', 'imagesizes']).map((name) => [name, given[name]]);
}

/** A policy with a nonce blocks a hint for a script or a style that lacks it, as it would block the tag. */
function nonceFor(entry: TagEntry, mode: Mode, { nonce }: LinkHeaderSetting): string | undefined {
  const destination = destinationOf(entry) ?? entry.attributes.as;
  const isCode = mode === 'modulepreload' || (mode === 'preload' && ['script', 'style'].includes(destination ?? ''));
  return isCode ? (nonce ?? entry.attributes.nonce) : undefined;
}

function formatLink(target: string, parameters: readonly (readonly [string, string | undefined])[]): string {
  const written = parameters.map(([name, value]) => {
    if (value === undefined) return '';
    return value ? `; ${name}="${value.replace(/\s+/g, ' ').replace(/[^ -~]+|["\\]/g, percentEncode)}"` : `; ${name}`;
  });
  return `<${target.replace(/[^!-~]+|["<>\\]/g, percentEncode)}>${written.join('')}`;
}

function linksOf(entry: TagEntry, setting: LinkHeaderSetting): string[] {
  const { href, src, type, 'data-link-header': given } = entry.attributes;
  const url = parseUrl(href ?? src, setting.base);
  if (!url || !isHttp(url)) return [];
  const choice = given === undefined ? undefined : wordsIn(given);
  const unknown = choice?.find((word) => !isMode(word) && word !== 'none' && word !== 'nopush');
  if (unknown) {
    const known = ['none', 'nopush', ...modes].join(', ');
    setting.report(problem('bad-link-header', `${href ?? src} has data-link-header="${unknown}". Use ${known}`));
    return [];
  }
  const nopush = setting.nopush || choice?.includes('nopush') ? '' : undefined;
  return modesOf(entry, choice, setting).map((chosen) => {
    const mode = chosen === 'preload' && type === 'module' ? 'modulepreload' : chosen;
    return formatLink(toUri(shortUrl(url, setting.origin)), [
      ['rel', mode],
      ...parametersOf(entry, mode),
      ['nonce', nonceFor(entry, mode, setting)],
      ['nopush', nopush],
    ]);
  });
}

/** The value of the `Link` header for a head's tags. Entries that do not fit are left to the document. */
export function linkHeaderOf(tags: readonly TagEntry[], setting: LinkHeaderSetting): string {
  let header = '';
  for (const link of new Set(tags.flatMap((tag) => linksOf(tag, setting)))) {
    const longer = header ? `${header}, ${link}` : link;
    if (longer.length <= MAX_LENGTH) header = longer;
  }
  return header;
}
