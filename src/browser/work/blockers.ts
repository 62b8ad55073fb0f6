import { warn } from '../../diagnostics/problem.js';
import type { RouteMatch } from '../../routing/index.js';
import { report } from '../dom.js';

/** Where a navigation wants to go. */
export interface Destination {
  readonly url: URL;
  readonly match: RouteMatch | null;
  readonly method: string;
}

/** Asked before the page is left. `true` lets the navigation go on, and `false` blocks it. */
export type Blocker = (to: Destination) => boolean | Promise<boolean>;

/** The options of `app.block`. */
export interface BlockOptions {
  /** Whether the browser should ask before the tab is closed or reloaded. By default it always does. */
  readonly beforeUnload?: () => boolean;
  /** @internal The node that holds the unsaved work, so that leaving one part of the screen asks only that part. */
  readonly place?: Node;
}

interface AddedBlocker {
  readonly blocker: Blocker;
  readonly place: Node | undefined;
  remove(): void;
}

/** Chooses the blockers to ask. A blocker that the app has added itself has no `place`. */
export type BlockerFilter = (blocker: { readonly place: Node | undefined }) => boolean;

export interface Blockers {
  readonly all: ReadonlySet<AddedBlocker>;
  /** Returns the function that removes the blocker. */
  add(blocker: Blocker, options?: BlockOptions): () => void;
  /** Asks each blocker in turn, until one refuses or the signal aborts. */
  allow(to: Destination, signal: AbortSignal, isAsked?: BlockerFilter): Promise<boolean>;
  clear(): void;
}

export function createBlockers(): Blockers {
  const all = new Set<AddedBlocker>();
  return {
    all,
    add(blocker, { beforeUnload = () => true, place } = {}) {
      const confirmUnload = (event: Event): void => {
        if (beforeUnload()) event.preventDefault();
      };
      const remove = (): void => {
        all.delete(added);
        removeEventListener('beforeunload', confirmUnload);
      };
      const added = { blocker, place, remove };
      all.add(added);
      addEventListener('beforeunload', confirmUnload);
      return remove;
    },
    async allow(to, signal, isAsked = () => true) {
      try {
        for (const added of all) {
          if (!isAsked(added)) continue;
          const { blocker } = added;
          if (signal.aborted) return false;
          const answer = await blocker(to);
          if (__DEV__ && answer === undefined)
            warn('blocker-returned-nothing', `A blocker returned nothing, which blocked the way to ${to.url.pathname}`);
          if (!answer) return false;
        }
        return true;
      } catch (error) {
        // A blocker guards unsaved work, so a broken one says no.
        report(error);
        return false;
      }
    },
    clear: () => all.forEach(({ remove }) => remove()),
  };
}
