// With kept pages or dialogs, several pages are alive at once. A helper then answers for the page that its element is in.
import type { Kernel, Visit } from '../dispatch/state.js';
import { ancestry, findKernel, scope } from '../view/scope.js';
import { noteWhichElementRenders } from './embed.js';

/** The nodes that hold a page of their own: the container of a dialog, and the fragment that a hidden page waits in. */
export const visitsByRoot = /* @__PURE__ */ new WeakMap<Node, Visit>();

function visitAt(place: object | undefined): Visit | undefined {
  for (const node of ancestry(place)) {
    const visit = visitsByRoot.get(node);
    if (visit) return visit;
    // An app that is embedded in a page has pages of its own.
    if (scope.embedded?.has(node)) break;
  }
  if ((place as Node | undefined)?.isConnected) return visitOutsideDialog(findKernel(place));
  // A template that is being rendered has no place yet, so it belongs where that render is.
  return place === scope.place ? undefined : visitAt(scope.place);
}

function visitOutsideDialog(kernel: Kernel | undefined): Visit | undefined {
  return kernel?.hooks.overlay?.behind;
}

/** Has the helpers go by the place of their element from now on. */
export function findPagesByPlace(): void {
  noteWhichElementRenders();
  scope.visitAt = visitAt;
}
