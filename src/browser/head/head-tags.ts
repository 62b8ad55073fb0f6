// Keeps the document's tags equal to a list of entries, writing only what has changed.
import type { TagEntry } from '../../head/entry.js';
import { BODY_SCRIPTS } from '../../head/script.js';
import { STYLES, tagEntry, withDefaults } from '../../head/tag.js';
import { runScript, whenLoaded } from './head-scripts.js';

interface LiveTag {
  readonly entry: TagEntry;
  readonly element: HTMLElement;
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
/** `Node.DOCUMENT_POSITION_FOLLOWING` */
const FOLLOWING = 4;

// Elements that are out of the document for now: those of index.html, and script files, which run only the first time
// that their element is added.
const parked = /* @__PURE__ */ new Map<string, LiveTag>();

function readTags(root: ParentNode | undefined, selector: string): LiveTag[] {
  return [...(root?.querySelectorAll<HTMLElement>(selector) ?? [])].map((element) => {
    const attributes: Record<string, string> = {};
    for (const { name, value } of element.attributes) if (name !== SERVER_MARK) attributes[name] = value;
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

function take(from: Map<string, LiveTag>, id: string | undefined): LiveTag | undefined {
  if (id === undefined) return undefined;
  const tag = from.get(id);
  from.delete(id);
  return tag;
}

/** Gives an element an entry's attributes, whatever other code has made of them. Any that it has added stay. */
function patch(element: HTMLElement, { tag, attributes }: TagEntry, was?: TagEntry): void {
  for (const name in was?.attributes) if (!(name in attributes)) element.removeAttribute(name);
  for (const [name, value] of Object.entries(attributes)) {
    // A browser hides the nonce attribute, and a script gets its src when its turn to run comes.
    const present = name === 'nonce' ? element.nonce : element.getAttribute(name);
    if (present !== value && !(tag === 'script' && name === 'src')) element.setAttribute(name, value);
  }
}

function createTag(entry: TagEntry): LiveTag {
  const element = document.createElement(entry.tag);
  if (entry.tag !== 'script') element.textContent = entry.content ?? '';
  patch(element, entry);
  return { element, entry };
}

/** Whether one tag can turn into the other by a change of attributes, as one description into the next. */
function isSameSlot(old: TagEntry, next: TagEntry): boolean {
  return !!old.key && old.key === next.key && (next.tag === 'meta' || (next.list === 'link' && old.place === 'SET'));
}

function isInHead(tag: LiveTag | undefined): boolean {
  return tag?.element.parentNode === document.head;
}

export function createHeadTags(): HeadTags {
  const own = readTags(document.head, `:is(meta,link,script[src]):not([${SERVER_MARK}])`);
  const displaced = readTags(serverDefaults(), 'meta,link');
  const defaults = [...own, ...displaced].map(({ entry }) => entry);
  const adopted = readTags(document, `:is(meta,link,script,style)[${SERVER_MARK}]`);
  const live = new Map([...own, ...adopted].map((tag) => [tag.entry.id, tag]));
  const staged = new Map<string, LiveTag>();

  function write(wanted: readonly TagEntry[]): void {
    const entries = withDefaults(defaults, wanted);
    const unchanged = entries.map(({ id }) => take(staged, id) ?? take(live, id));
    const tags = entries.map(
      (entry, index) =>
        unchanged[index] ??
        take(live, [...live.values()].find((old) => isSameSlot(old.entry, entry))?.entry.id) ??
        take(parked, entry.id) ??
        createTag(entry),
    );

    // No entry has taken these.
    for (const [id, tag] of live) {
      tag.element.remove();
      if (tag.entry.attributes.src || defaults.includes(tag.entry)) parked.set(id, tag);
    }
    live.clear();

    const lastInList = new Map<string, Element>();
    entries.forEach((entry, index) => {
      const { element, entry: was } = tags[index]!;
      const parent = entry.list === BODY_SCRIPTS ? document.body : document.head;
      const previous = lastInList.get(entry.list);
      // What other code does to a tag of index.html is its own business. A helper's tag is put right.
      if (unchanged[index]?.entry !== entry || !defaults.includes(entry)) {
        patch(element, entry, was);
        if (element.parentNode !== parent || (previous && element.compareDocumentPosition(previous) & FOLLOWING)) {
          // Stylesheets are staged early, so the first tag of another list may have to go in front of them.
          const next = tags
            .slice(index)
            .find((other) => [entry.list, STYLES].includes(other.entry.list) && other.element.parentNode === parent);
          parent.insertBefore(element, previous ? previous.nextSibling : (next?.element ?? null));
          if (entry.tag === 'script') runScript(element as HTMLScriptElement, entry);
        }
      }
      if (element.parentNode === parent) lastInList.set(entry.list, element);
      live.set(entry.id, { element, entry });
    });
  }

  function stage(wanted: readonly TagEntry[]): Promise<unknown>[] {
    const styles = wanted.filter(({ list }) => list === STYLES);
    return styles.flatMap((entry, index) => {
      if (entry.tag !== 'link' || isInHead(live.get(entry.id)) || staged.has(entry.id)) return [];
      const tag = createTag({ ...entry, attributes: { ...entry.attributes, media: 'not all' } });
      const next = styles
        .slice(index)
        .map(({ id }) => live.get(id))
        .find((later) => isInHead(later) && !defaults.includes(later!.entry));
      document.head.insertBefore(tag.element, next?.element ?? null);
      staged.set(entry.id, tag);
      return whenLoaded(tag.element);
    });
  }

  function unstage(): void {
    for (const { element } of staged.values()) element.remove();
    staged.clear();
  }

  return { write, stage, unstage };
}
