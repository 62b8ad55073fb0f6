import type { Attributes, HeadEntry } from '../../head/entry.js';
import { rootAttributeEntries, rootAttributesOf, type RootTag } from '../../head/root-attributes.js';
import { templateSink } from './head-directive.js';
import { headWatchers } from '../watchers.js';

/** What helpers have changed on an element. A server leaves it, as JSON, in the attribute `data-head`. */
export interface RootChanges {
  /** What each attribute was before: `null` when it was absent. */
  originals: Record<string, string | null>;
  /** Classes are added and removed one by one, since other code sets classes on these elements too. */
  classes: string[];
  /** What helpers have last set each attribute to, in this document. */
  written?: Map<string, string>;
}

const changesByTag: Partial<Record<RootTag, RootChanges>> = {};

function writeAttributes(element: Element, changes: RootChanges, wanted: Map<string, string>): void {
  const classes: string[] = wanted.get('class')?.match(/\S+/g) ?? [];
  wanted.delete('class');
  for (const name of changes.classes) if (!classes.includes(name)) element.classList.remove(name);
  changes.classes = classes.filter((name) => changes.classes.includes(name) || !element.classList.contains(name));
  for (const name of classes) element.classList.toggle(name, true);

  for (const [name, original] of Object.entries(changes.originals)) {
    if (wanted.has(name)) continue;
    delete changes.originals[name];
    // A value that other code has set since, as a theme switcher does, is not the helper's to take back.
    if (changes.written && changes.written.get(name) !== element.getAttribute(name)) continue;
    if (original === null) element.removeAttribute(name);
    else element.setAttribute(name, original);
  }
  for (const [name, value] of wanted) {
    if (!Object.hasOwn(changes.originals, name)) changes.originals[name] = element.getAttribute(name);
    if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
  changes.written = wanted;
}

function writeRoots(entries: readonly HeadEntry[], embeddedAt?: Node): void {
  if (embeddedAt) return;
  for (const [tag, element] of [
    ['html', document.documentElement],
    ['body', document.body],
  ] as const) {
    const changes = (changesByTag[tag] ??= JSON.parse(
      element.dataset.head ?? '{"originals":{},"classes":[]}',
    ) as RootChanges);
    writeAttributes(element, changes, rootAttributesOf(entries, tag));
  }
}

function rootAttributes(tag: RootTag, attributes: Attributes): unknown {
  headWatchers.add(writeRoots);
  const sink = templateSink();
  rootAttributeEntries(tag, attributes).forEach(sink.add);
  return sink.target;
}

/**
 * Sets attributes of `<html>`, such as `lang` and `dir`, while this template is on the page. Classes add up.
 *
 * @example html`${htmlAttributes({ lang: 'ar', dir: 'rtl' })}`
 */
export function htmlAttributes(attributes: Attributes): unknown {
  return rootAttributes('html', attributes);
}

/**
 * Sets attributes of `<body>` while this template is on the page. Classes add up.
 *
 * @example html`${bodyAttributes({ class: 'checkout' })}`
 */
export function bodyAttributes(attributes: Attributes): unknown {
  return rootAttributes('body', attributes);
}
