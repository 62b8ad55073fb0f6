// Writes the active state of routeLink() into a server's page.
import { serverLinks } from '../../browser/links/server-links.js';
import {
  attributeOf,
  contentOf,
  elementsIn,
  isShadowRoot,
  setAttribute,
  type TreeElement,
  type TreeParent,
} from '../tree.js';

/** Holds the note of a Lit element, which must not see it in its URL. */
export const NOTE_ATTRIBUTE = 'data-link-note';

// Random, so that no text from a user can pass for a note. Made late: some hosts give no random values at start-up.
let separator: string | undefined;

/** An attribute's own value, and the note after it. */
export function splitNote(value: string): [value: string, note?: string] {
  const at = separator ? value.indexOf(separator) : -1;
  return at < 0 ? [value] : [value.slice(0, at), value.slice(at)];
}

function markCurrent(element: TreeElement | undefined): void {
  if (element && attributeOf(element, 'aria-current') === undefined) setAttribute(element, 'aria-current', 'page');
}

function mark(element: TreeElement, classes: string, isCurrent: boolean): void {
  const own = attributeOf(element, 'class');
  // Hydration takes exactly this text off again.
  if (classes) setAttribute(element, 'class', own === undefined ? classes : `${own} ${classes}`);
  if (!isCurrent) return;
  markCurrent(element);
  const shadow = element.childNodes.find(isShadowRoot);
  if (shadow) markCurrent(elementsIn(contentOf(shadow)).find(({ tagName }) => tagName === 'a'));
}

/** Runs a synchronous render, and marks the active links in the tree that it gives. */
export function withActiveLinks(render: () => TreeParent): TreeParent {
  const notes = new Map<string | undefined, readonly [classes: string, isCurrent: boolean]>();
  const outer = serverLinks.note;
  serverLinks.note = (classes, activity) => {
    const note = `${(separator ??= ` link-${crypto.randomUUID()}-`)}${notes.size}`;
    notes.set(note, [classes, activity === 'current']);
    return note;
  };
  let tree: TreeParent;
  try {
    tree = render();
  } finally {
    serverLinks.note = outer;
  }

  for (const element of notes.size ? elementsIn(tree, true) : []) {
    for (const attribute of [...element.attrs]) {
      const [value, note] = splitNote(attribute.value);
      const state = notes.get(note);
      if (!state) continue;
      setAttribute(element, attribute.name, attribute.name === NOTE_ATTRIBUTE ? undefined : value);
      mark(element, ...state);
    }
  }
  return tree;
}
