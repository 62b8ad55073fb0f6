// Brings the Lit elements of a server's page to life, each once the template around it has given it its properties.
// They have been held since the package loaded, so no prototype is patched and the order of imports does not matter.
import { noChange, type LitElement } from 'lit';
import { isDirectiveResult } from 'lit/directive-helpers.js';
import { keepInput } from '../browser/elements/keep-input.js';
import { heldUpdates } from '../browser/elements/server-content.js';
import { adopt } from './adopt.js';
import { adoptChildRoute } from './nested-outlet.js';
import { LIT_MARKER, NUMBERED_MARKER } from './marks.js';
import { nodesIn } from './structure.js';

const HELD = 'defer-hydration';

/** The members that are protected in Lit's types. Not every element is a Lit element. */
type HeldElement = HTMLElement &
  Partial<Pick<LitElement, 'addController' | 'removeController' | 'hasUpdated' | 'renderOptions' | 'renderRoot'>> & {
    render?(): unknown;
    performUpdate?(): void;
    scheduleUpdate?(): unknown;
  };

/** The held elements of a container's own templates: not those that an element has rendered into itself. */
export function heldIn(container: Node): HTMLElement[] {
  let depth = 0;
  return nodesIn(container, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_COMMENT).filter((node): node is HTMLElement => {
    if (node instanceof Element) return !depth && node.hasAttribute(HELD);
    const [, , slash, kind] = NUMBERED_MARKER.exec((node as Comment).data) ?? [];
    if (kind === 'part') depth += slash ? -1 : 1;
    return false;
  });
}

/** Turns the numbered comments of an element that renders into itself back into Lit's, and blanks all other of Lit's. */
function revealMarkers(element: HTMLElement): void {
  const last = [...element.childNodes].findLast((node) => node instanceof Comment && NUMBERED_MARKER.test(node.data));
  const number = NUMBERED_MARKER.exec(last?.nodeValue ?? '')?.[1];
  for (const comment of nodesIn(element, NodeFilter.SHOW_COMMENT) as Comment[]) {
    if (LIT_MARKER.test(comment.data)) comment.data = '';
    else if (number && comment.data.startsWith(number)) comment.data = comment.data.slice(number.length);
  }
}

/** What the server rendered for an element, from its first comment to its last. */
function serverContentOf(root: Node): Range | undefined {
  const markers = [...root.childNodes].filter((node) => node instanceof Comment && LIT_MARKER.test(node.data));
  if (!markers[0]) return undefined;
  const range = new Range();
  range.setStartBefore(markers[0]);
  range.setEndAfter(markers.at(-1)!);
  return range;
}

/** Has the element's first `render()` take over the server's nodes. */
function adoptInFirstRender(element: HeldElement, root: HTMLElement | ShadowRoot, isMismatchNews: boolean): void {
  const own = Object.getOwnPropertyDescriptor(element, 'render');
  element.render = () => {
    if (own) Object.defineProperty(element, 'render', own);
    else delete element.render;
    const value = element.render!();
    const options = Object.assign(element.renderOptions!, {
      renderBefore: undefined,
      isConnected: element.isConnected,
    });
    const part = adopt(value, root, options, __DEV__ && isMismatchNews && `<${element.localName}>`);
    if (!part) {
      keepInput(root);
      serverContentOf(root)?.deleteContents();
    }
    // Lit drops a directive that is followed by noChange. The first value cannot serve twice: it may hold a generator.
    return part && !isDirectiveResult(value) ? noChange : element.render!();
  };
}

async function release(element: HeldElement, isMismatchNews: boolean): Promise<void> {
  if (!customElements.get(element.localName)) await customElements.whenDefined(element.localName);
  // The template around it was rendered anew, or the user has moved on.
  if (!element.isConnected) return;
  const isOutlet = element.localName === 'route-outlet';
  const root = isOutlet ? element : (element.shadowRoot ?? element);
  if (root === element) revealMarkers(element);
  const inner = heldIn(root);

  // Where Lit's own hydrate-support is loaded, it has the element wait for this attribute and then hydrate.
  const hydratesItself = (element.constructor as typeof LitElement).observedAttributes?.includes(HELD);
  if (isOutlet) adoptChildRoute(element, () => serverContentOf(root)?.deleteContents(), isMismatchNews);
  else if (element.hasUpdated) serverContentOf(root)?.deleteContents();
  else if (element.renderOptions && serverContentOf(root) && !(hydratesItself && root !== element))
    adoptInFirstRender(element, root, isMismatchNews);

  const controller = {
    hostUpdated() {
      element.removeController!(controller);
      releaseAll(inner, isMismatchNews);
    },
  };
  element.addController?.(controller);
  element.removeAttribute(HELD);
  delete element.performUpdate;
  delete element.scheduleUpdate;
  // This resolves `updateComplete` in a later microtask, so after the update, and also if the update throws.
  heldUpdates.get(element)?.();
  (element as HeldElement).performUpdate?.();
}

export function releaseAll(elements: readonly HTMLElement[], isMismatchNews: boolean): void {
  // In a microtask, as Lit would update them. One that throws leaves the others alone.
  for (const element of elements) queueMicrotask(() => release(element, isMismatchNews));
}
