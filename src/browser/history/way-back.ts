// Undoes a move of the history that the app has refused, such as a blocked Back.
import type { HistoryStore } from './histories.js';

// A browser may drop a traversal, as when the user starts another. The app must not wait for ever.
const RETURN_TIMEOUT = 1000;
// If an unseen write has made the indexes wrong, each way back ends at another entry, which is then refused in its turn.
const MAX_MISSED_RETURNS = 5;

export interface WayBack {
  /** Moves the history from one index to another, and then calls `finish`, unless a different move comes first. */
  go(from: number, to: number, finish: () => void): Promise<void>;
  /** Takes note that the history has moved to `index`. Returns whether `go` was waiting for that move. */
  moved(index: number): boolean;
  /** Forgets the returns that have missed their entry. */
  reset(): void;
}

export function createWayBack(store: HistoryStore, signal: AbortSignal): WayBack {
  let missedReturns = 0;
  let returning: { readonly index: number; readonly done: (wasOvertaken: boolean) => void } | undefined;

  return {
    async go(from, to, finish) {
      if (to !== from && missedReturns < MAX_MISSED_RETURNS) {
        const wasOvertaken = await new Promise<boolean | void>((done) => {
          returning = { index: to, done };
          setTimeout(done, RETURN_TIMEOUT);
          store.go(to - from, true);
        });
        returning = undefined;
        if (wasOvertaken) missedReturns++;
        if (wasOvertaken || signal.aborted) return;
      }
      missedReturns = 0;
      finish();
    },
    moved(index) {
      const isReturn = returning?.index === index;
      returning?.done(!isReturn);
      returning = undefined;
      return isReturn;
    },
    reset() {
      missedReturns = 0;
    },
  };
}
