/** The first match in a tree, looking into open shadow roots too. */
export function findDeep(
  root: ParentNode,
  selector: string,
  accept?: (element: Element) => boolean,
): HTMLElement | undefined {
  for (const element of root.querySelectorAll<HTMLElement>(selector)) if (accept?.(element) ?? true) return element;
  for (const { shadowRoot } of root.querySelectorAll('*')) {
    const found = shadowRoot && findDeep(shadowRoot, selector, accept);
    if (found) return found;
  }
  return undefined;
}

/** Lit elements render in microtasks, one or two turns for each level of nesting. */
const RENDER_TURNS = 32;

/** Waits for the Lit elements that have just been added or changed. No frame is painted meanwhile. */
export async function elementsRendered(): Promise<void> {
  for (let turn = 0; turn < RENDER_TURNS; turn++) await undefined;
}
