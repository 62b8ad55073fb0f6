import { html, parse, type DefaultTreeAdapterMap } from 'parse5';
import { problem, warn } from '../../diagnostics/problem.js';
import type { TagEntry } from '../../head/entry.js';
import { tagEntry } from '../../head/tag.js';
import { parseUrl } from '../../routing/parse-url.js';
import { attributeOf, attributesOf, copyTree, elementsIn, type TreeElement } from '../tree.js';

/** A parsed `index.html`. Writing a page into it changes it, so each request takes a copy. */
export interface Shell {
  /** The text to serve as the bare shell. */
  readonly text: string;
  readonly document: DefaultTreeAdapterMap['document'];
  readonly html: TreeElement;
  readonly head: TreeElement;
  readonly body: TreeElement;
  readonly outlets: readonly TreeElement[];
  readonly baseHref: string | undefined;
  /** Its meta and link tags and its script files, each with its element. */
  readonly tags: ReadonlyMap<TagEntry, TreeElement>;
}

function isTagOfShell(element: TreeElement, head: TreeElement): boolean {
  if (element.tagName === 'script') return attributeOf(element, 'src') !== undefined;
  return element.parentNode === head && ['meta', 'link'].includes(element.tagName);
}

// A file read as UTF-8 keeps its byte order mark, which the parser would take for the start of the body.
const BYTE_ORDER_MARK = /^\uFEFF/;

/** HTML ignores the slash of `<route-outlet />`, so the outlet would hold the rest of the body, and replace it. */
function closeOutlet(text: string): string {
  if (!/<route-outlet\b[^]*\/>/i.test(text)) return text;
  const document = parse(text.replace(BYTE_ORDER_MARK, ' '), { sourceCodeLocationInfo: true });
  const outlet = elementsIn(document).find(({ tagName }) => tagName === 'route-outlet');
  const { startTag, endTag } = outlet?.sourceCodeLocation ?? {};
  if (!startTag || endTag || !text.endsWith('/>', startTag.endOffset)) return text;
  return `${text.slice(0, startTag.endOffset - 2).trimEnd()}></route-outlet>${text.slice(startTag.endOffset)}`;
}

export function parseShell(given: string): Shell {
  const text = closeOutlet(given);
  const document = parse(text.replace(BYTE_ORDER_MARK, ''));
  const elements = elementsIn(document).filter(({ namespaceURI }) => namespaceURI === html.NS.HTML);
  const named = (tag: string): TreeElement[] => elements.filter(({ tagName }) => tagName === tag);
  const head = named('head')[0]!;
  const tags = elements.filter((element) => isTagOfShell(element, head));
  return {
    text,
    document,
    html: named('html')[0]!,
    head,
    body: named('body')[0]!,
    outlets: named('route-outlet'),
    baseHref: named('base')
      .map((base) => attributeOf(base, 'href'))
      .find((href) => href !== undefined),
    tags: new Map(tags.map((element) => [tagEntry(element.tagName, attributesOf(element)), element])),
  };
}

export function copyShell(shell: Shell): Shell {
  const copies = new Map<unknown, unknown>();
  const document = copyTree(shell.document, copies);
  const copyOf = (element: TreeElement): TreeElement => copies.get(element) as TreeElement;
  return {
    ...shell,
    document,
    html: copyOf(shell.html),
    head: copyOf(shell.head),
    body: copyOf(shell.body),
    outlets: shell.outlets.map(copyOf),
    tags: new Map([...shell.tags].map(([entry, element]) => [entry, copyOf(element)])),
  };
}

/** A shell that still loads source files renders well, and its app then never starts. */
export function warnIfUnbuilt({ tags }: Shell): void {
  const files = [...tags.keys()].flatMap(({ attributes }) => attributes.src ?? []);
  // Vite's dev server serves source files, and adds its client to the shell.
  if (files.some((file) => file.includes('/@vite/client'))) return;
  const source = files.find((file) => /^(\.?\/)?src\/|\.(m?ts|[jt]sx)($|\?)/.test(file));
  if (source) warn('unbuilt-shell', `The shell loads ${source}, which is a source file`);
}

/** The folder of `<base href>`, which is the app's base unless its config gives one. */
export function baseUrlOf({ baseHref }: Shell): string | undefined {
  return parseUrl('.', parseUrl(baseHref, 'http://localhost/'))?.pathname;
}

/** Pages are written as UTF-8. A file in another encoding, read as UTF-8, has NULs or replacement characters. */
function checkEncoding(text: string, { tags }: Shell): void {
  const declared = [...tags.keys()].find(({ key }) => key === 'charset')?.attributes.charset ?? 'utf-8';
  if (/[\0\uFFFD]/.test(text) || !/^\s*utf-?8\s*$/i.test(declared))
    throw problem('bad-shell', 'The shell is not UTF-8. Save index.html as UTF-8, with <meta charset="utf-8">');
}

export function checkShell(text: string, needsOutlet: boolean): Shell {
  if (typeof text !== 'string' || !text.includes('<'))
    throw problem('bad-shell', "shell is not HTML text. Pass readFileSync('dist/index.html', 'utf8')");
  const shell = parseShell(text);
  checkEncoding(text, shell);
  if (elementsIn(shell.head).some((element) => attributeOf(element, 'data-head') !== undefined))
    throw problem('bad-shell', 'shell is a rendered page. After prerendering, the bare shell is 200.html');
  if (needsOutlet && shell.outlets.length !== 1) {
    throw problem(
      'bad-shell',
      `The shell has ${shell.outlets.length} <route-outlet> elements outside templates and shadow roots, and needs one. ` +
        'If an element of yours holds the outlet, move that element into the layout',
    );
  }
  return shell;
}
