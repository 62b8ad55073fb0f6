import type { RouteMatch } from '../../routing/index.js';
import { report } from '../dom.js';

/** Where a navigation wants to go. */
export interface Destination {
  readonly url: URL;
  readonly match: RouteMatch | null;
  readonly method: string;
}

/** Asked before the page is left. `true` lets the navigation go on. */
export type Blocker = (to: Destination) => boolean | Promise<boolean>;

export interface BlockOptions {
  /** Whether the browser should ask before the tab is closed or reloaded. Unless said, it always does. */
  readonly beforeUnload?: () => boolean;
}

export interface Blockers {
  readonly all: Set<{ readonly blocker: Blocker }>;
  add(blocker: Blocker, options?: BlockOptions): () => void;
  allow(to: Destination, signal: AbortSignal): Promise<boolean>;
  clear(): void;
}

export function createBlockers(): Blockers {
  const all = new Set<{ readonly blocker: Blocker; readonly remove: () => void }>();
  return {
    all,
    add(blocker, { beforeUnload = () => true } = {}) {
      const confirmUnload = (event: Event): void => void (beforeUnload() && event.preventDefault());
      const remove = (): void => {
        all.delete(added);
        removeEventListener('beforeunload', confirmUnload);
      };
      const added = { blocker, remove };
      all.add(added);
      addEventListener('beforeunload', confirmUnload);
      return remove;
    },
    async allow(to, signal) {
      try {
        for (const { blocker } of all) if (signal.aborted || !(await blocker(to))) return false;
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
