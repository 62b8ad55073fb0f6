// Writes a page into the shell, with the marks by which the browser's head writer takes over.
import { defaultTreeAdapter as adapter } from 'parse5';
import { isTag, type HeadEntry, type TagEntry } from '../../head/entry.js';
import { rootAttributesOf, type RootTag } from '../../head/root-attributes.js';
import { BODY_SCRIPTS } from '../../head/script.js';
import { REFRESH, tagEntry, withDefaults } from '../../head/tag.js';
import { DATA_MARK } from '../../hydrate/marks.js';
import type { RootChanges } from '../../view/head/root-attributes.js';
import type { RenderedPage } from '../render-page.js';
import type { Shell } from './shell.js';
import {
  append,
  attributeOf,
  createElement,
  elementsIn,
  remove,
  setAttribute,
  setChildren,
  textOf,
  toHtml,
  type TreeElement,
} from '../tree.js';

const MARK = 'data-head';

/** The shell's tags that stay, then those that the helpers add. */
export function mergedTags(shell: Shell, entries: readonly HeadEntry[]): TagEntry[] {
  return withDefaults([...shell.tags.keys()], entries.filter(isTag));
}

/** With scripts on, the content is read as plain text, which a `</noscript>` in an attribute would end. */
function noscriptWith(element: TreeElement): TreeElement {
  const markup = toHtml(createElement('div', {}, [element]));
  return createElement('noscript', {}, [markup.replace(/(?!^)</g, '&lt;')]);
}

function addTag({ head, body }: Shell, { tag, attributes, content, key, list }: TagEntry): void {
  const element = createElement(tag, { ...attributes, [MARK]: '' }, content ? [content] : []);
  // A browser looks for the encoding in the first 1,024 bytes only.
  if (key === 'charset') setChildren(head, [element, ...head.childNodes]);
  // A refresh cannot be called off, so with scripts on it is left to the app's timer.
  else if (key === REFRESH) append(head, noscriptWith(element));
  else append(list === BODY_SCRIPTS ? body : head, element);
}

function writeHead(shell: Shell, { head: entries, title }: RenderedPage): void {
  const tags = mergedTags(shell, entries);
  const ids = new Set(tags.map(({ id }) => id));
  const displaced = [...shell.tags].filter(([{ id }]) => !ids.has(id));
  for (const [, element] of displaced) remove(element);

  const titleElement = elementsIn(shell.head).find(({ tagName }) => tagName === 'title');
  const defaults = [
    { tag: 'title', attributes: {}, content: titleElement ? textOf(titleElement) : '' },
    ...displaced.map(([{ tag, attributes }]) => ({ tag, attributes })),
  ];
  if (title !== undefined) {
    if (titleElement) setChildren(titleElement, [title]);
    else append(shell.head, createElement('title', {}, [title]));
  }
  // As data, because scrapers read the tags in a template as the page's own.
  append(shell.head, createElement('template', { [MARK]: JSON.stringify(defaults).replaceAll('<', '\\u003c') }));
  for (const tag of tags) if (!shell.tags.has(tag)) addTag(shell, tag);
  // A static host may name no encoding, and a browser would then guess.
  if (!tags.some(({ key }) => key === 'charset')) addTag(shell, tagEntry('meta', { charset: 'utf-8' }));
}

function writeRoot(element: TreeElement, wanted: ReadonlyMap<string, string>): void {
  if (!wanted.size) return;
  const classesIn = (value?: string): string[] => [...new Set(value?.match(/\S+/g))];
  const own = classesIn(attributeOf(element, 'class'));
  const changes: RootChanges = {
    originals: {},
    classes: classesIn(wanted.get('class')).filter((name) => !own.includes(name)),
  };
  for (const [name, value] of wanted) {
    if (name !== 'class') changes.originals[name] = attributeOf(element, name) ?? null;
    setAttribute(element, name, name === 'class' ? [...own, ...changes.classes].join(' ') : value);
  }
  setAttribute(element, MARK, JSON.stringify(changes));
}

/** Leaves the app out of a page, so that it stays as the server wrote it. */
export function dropModuleScripts({ document }: Shell): void {
  for (const element of elementsIn(document)) {
    if (element.tagName === 'script' && attributeOf(element, 'type')?.toLowerCase() === 'module') remove(element);
  }
}

export function writeDocument(shell: Shell, page: RenderedPage): string {
  const { document, outlets } = shell;
  writeHead(shell, page);
  for (const tag of ['html', 'body'] satisfies RootTag[]) writeRoot(shell[tag], rootAttributesOf(page.head, tag));
  setChildren(outlets[0]!, page.content.childNodes);
  if (page.handOver)
    append(shell.body, createElement('script', { type: 'application/json', [DATA_MARK]: '' }, [page.handOver]));
  document.childNodes.filter(adapter.isDocumentTypeNode).forEach(remove);
  return `<!doctype html>${toHtml(document)}`;
}
