import { hydrate } from '@lit-labs/ssr-client';
import type { RenderOptions, RootPart } from 'lit';
import { warn } from '../diagnostics/problem.js';
import { keepingEdits } from './edits.js';
import { STAND_IN_MARK } from './marks.js';
import { repair } from './repair.js';
import { checkBoundElements } from './structure.js';

/** Where Lit keeps the part that it renders into. Its builds all keep this name. */
export type PartOwner = { _$litPart$?: RootPart };

/** Takes out the blank options, and the links that were there for crawlers. No template knows of them. */
function removeStandIns(container: ParentNode): void {
  for (const option of container.querySelectorAll(`option[${STAND_IN_MARK}]`)) option.remove();
  for (const standIn of container.querySelectorAll(`route-link > a[${STAND_IN_MARK}]`)) {
    // One with no slot holds the link's text, and the real link a copy in place of its slot.
    if (!standIn.slot)
      standIn.parentElement!.shadowRoot?.querySelector('a')?.replaceChildren(document.createElement('slot'));
    standIn.replaceWith(...standIn.childNodes);
  }
}

/**
 * Makes the server's nodes in a container those of a Lit render of `value`. Gives `undefined` when they do not fit it:
 * the caller then renders anew. `what` names the container in a warning; without it there is none.
 */
export function adopt(
  value: unknown,
  container: HTMLElement | DocumentFragment,
  options: RenderOptions,
  what: string | false,
): RootPart | undefined {
  const owner = container as PartOwner;
  const differences: unknown[] = [];
  try {
    checkBoundElements(container);
    keepingEdits(container, () => {
      removeStandIns(container);
      // Disconnected, so that an attempt that fails halfway leaves no directive at work.
      hydrate(value, container, { ...options, isConnected: false });
    });
    repair(owner._$litPart$!, (difference) => differences.push(difference));
    owner._$litPart$!.setConnected(options.isConnected ?? true);
  } catch (error) {
    delete owner._$litPart$;
    differences.unshift(__DEV__ && `it was rendered anew (${(error as Error).message})`);
  }
  if (__DEV__ && what && differences.length)
    warn('hydration-mismatch', `${what} differs from what the server rendered: ${differences.slice(0, 3).join('; ')}`);
  return owner._$litPart$;
}
