// Keeps the document's tags equal to a list of entries, writing only what has changed.
import { withoutRepeats } from '../../head/merge.js';
import type { TagEntry } from '../../head/entry.js';
import { BODY_SCRIPTS } from '../../head/script.js';
import { remainingDefaults, STYLES, tagEntry } from '../../head/tag.js';
import { runScript } from './head-scripts.js';

interface LiveTag {
  readonly entry: TagEntry;
  readonly element: Element;
}

export interface HeadTags {
  write(wanted: readonly TagEntry[]): void;
  /** Loads the stylesheets that are not there yet, each in its final place but not applied. */
  stage(wanted: readonly TagEntry[]): Promise<unknown>[];
  /** Removes the staged sheets that no page has taken. */
  unstage(): void;
}

/** A server marks the tags that helpers added, and keeps the defaults that they displaced in a marked template. */
const SERVER_MARK = 'data-head';

// Script files that have run. Their elements are kept, since a script element runs only the first time it is added.
const scriptFiles = /* @__PURE__ */ new Map<string, LiveTag>();

function readTags(root: ParentNode, selector: string): LiveTag[] {
  return [...root.querySelectorAll(selector)].map((element) => {
    const attributes = Object.fromEntries(
      [...element.attributes].filter(({ name }) => name !== SERVER_MARK).map(({ name, value }) => [name, value]),
    );
    return { element, entry: tagEntry(element.localName, attributes, undefined, element.textContent!) };
  });
}

export function serverDefaults(): DocumentFragment | undefined {
  const template = document.querySelector<HTMLTemplateElement>(`template[${SERVER_MARK}]`);
  // The mark lists them as JSON. Where it is empty, as in pages of version 0.1.0, the template holds them as tags.
  for (const entry of JSON.parse(template?.dataset.head || '[]') as TagEntry[])
    template!.content.append(createTag(entry).element);
  return template?.content;
}

function patch(element: Element, from: TagEntry['attributes'], to: TagEntry['attributes']): void {
  for (const name in from) if (!(name in to)) element.removeAttribute(name);
  for (const [name, value] of Object.entries(to)) if (from[name] !== value) element.setAttribute(name, value);
}

function createTag(entry: TagEntry): LiveTag {
  const element = document.createElement(entry.tag);
  if (entry.tag !== 'script') element.textContent = entry.content ?? '';
  // A script gets its src when its turn to run comes.
  const { src = '' } = entry.attributes;
  patch(element, entry.tag === 'script' ? { src } : {}, entry.attributes);
  return { element, entry };
}

/** Whether one tag can turn into the other by a change of attributes, as one description into the next. */
function isSameSlot(old: TagEntry, next: TagEntry): boolean {
  return !!old.key && old.key === next.key && (next.tag === 'meta' || (next.list === 'link' && old.place === 'SET'));
}

/** Puts an element before those that follow it in its list. One that is in order already is not touched. */
function putInOrder({ entry, element }: LiveTag, previous: Element | undefined, next: Element | undefined): void {
  if (element.isConnected) {
    if (previous && element.compareDocumentPosition(previous) & Node.DOCUMENT_POSITION_FOLLOWING)
      previous.after(element);
  } else if (previous) previous.after(element);
  else if (next) next.before(element);
  else (entry.list === BODY_SCRIPTS ? document.body : document.head).append(element);
}

export function createHeadTags(): HeadTags {
  const own = readTags(document.head, `:is(meta,link,script[src]):not([${SERVER_MARK}])`);
  const displaced = readTags(serverDefaults() ?? new DocumentFragment(), 'meta,link');
  const defaults = [...own, ...displaced].map(({ entry }) => entry);
  let live = [...own, ...readTags(document, `:is(meta,link,script,style)[${SERVER_MARK}]`)];
  // Tags of index.html that are out of the document for now.
  const parked = new Map<string, LiveTag>();
  const staged = new Map<string, LiveTag>();

  const findLive = (id: string): LiveTag | undefined => live.find(({ entry }) => entry.id === id);

  function write(wanted: readonly TagEntry[]): void {
    const entries = withoutRepeats([...remainingDefaults(defaults, wanted), ...wanted]);
    const before = new Map(live.map((tag) => [tag.entry.id, tag]));
    const take = (from: Map<string, LiveTag>, id: string | undefined): LiveTag | undefined => {
      const tag = from.get(id!);
      from.delete(id!);
      return tag;
    };
    const unchanged = entries.map(({ id }) => take(before, id) ?? take(staged, id));
    const added = new Set<Element>();

    live = entries.map((entry, index) => {
      const reused =
        unchanged[index] ?? take(before, [...before.values()].find((old) => isSameSlot(old.entry, entry))?.entry.id);
      const { element, entry: was } = reused ?? take(parked, entry.id) ?? scriptFiles.get(entry.id) ?? createTag(entry);
      if (!reused) added.add(element);
      if (entry.tag !== 'script') patch(element, was.attributes, entry.attributes);
      return { element, entry };
    });

    for (const [id, tag] of before) {
      tag.element.remove();
      if (tag.element.matches('script[src]')) scriptFiles.set(id, tag);
      else if (defaults.includes(tag.entry)) parked.set(id, tag);
    }

    const lastInList = new Map<string, Element>();
    for (const tag of live) {
      const { entry, element } = tag;
      const isNew = added.has(element);
      // Other code may have removed or moved a tag of index.html. That is its business.
      if (!isNew && (!element.isConnected || defaults.includes(entry))) {
        if (element.isConnected) lastInList.set(entry.list, element);
        continue;
      }
      const next = isNew
        ? live.find((other) => other.entry.list === entry.list && other.element.isConnected)
        : undefined;
      putInOrder(tag, lastInList.get(entry.list), next?.element);
      lastInList.set(entry.list, element);
      if (isNew && entry.tag === 'script' && !scriptFiles.has(entry.id)) runScript(element as HTMLScriptElement, entry);
    }
  }

  function stage(wanted: readonly TagEntry[]): Promise<unknown>[] {
    const styles = wanted.filter(({ list }) => list === STYLES);
    return styles.flatMap((entry, index) => {
      if (entry.tag !== 'link' || findLive(entry.id) || staged.has(entry.id)) return [];
      const tag = createTag({ ...entry, attributes: { ...entry.attributes, media: 'not all' } });
      const next = styles
        .slice(index)
        .map(({ id }) => findLive(id))
        .find((later) => later && !defaults.includes(later.entry));
      putInOrder(tag, undefined, next?.element);
      staged.set(entry.id, tag);
      const link = tag.element as HTMLLinkElement;
      return new Promise((done) => (link.onload = link.onerror = done));
    });
  }

  function unstage(): void {
    for (const { element } of staged.values()) element.remove();
    staged.clear();
  }

  return { write, stage, unstage };
}
