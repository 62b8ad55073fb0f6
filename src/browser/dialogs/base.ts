// Whether a dialog is open follows from the history entry alone: the entry of a dialog names the page behind it.
import type { RouteNode } from '../../routing/route-node.js';
import type { Entry } from '../history/histories.js';

/** The entry of the page that a dialog was opened over. It is stored under `extra.dialog` in the dialog's own entry. */
export interface Base {
  readonly id: string;
  readonly index: number;
  /** With its query and fragment. */
  readonly path: string;
  readonly state?: unknown;
}

export function baseAt({ id, index, url, state }: Entry, origin: string): Base {
  return { id, index, path: url.href.slice(origin.length), state };
}

/** Any script can write history state, so a record that is not whole counts as none. */
export function storedBase({ extra }: Entry): Base | undefined {
  const base = extra?.dialog as Partial<Base> | undefined;
  const isWhole = typeof base?.id === 'string' && Number.isInteger(base.index) && base.path?.startsWith?.('/');
  return isWhole ? (base as Base) : undefined;
}

/** The outermost route of a chain that opens as a dialog. Its descendants appear in the same dialog. */
export function dialogRouteIn(chain: readonly RouteNode[] = []): RouteNode | undefined {
  return chain.find(({ definition }) => definition.dialog);
}
