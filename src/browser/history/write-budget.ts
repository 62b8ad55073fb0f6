// Safari throws past 100 history writes in 10 seconds, and Chromium drops them past about 200. These allow 90.
const BURST = 40;
const REFILL_INTERVAL = 200;

export interface WriteBudget {
  isSpent(): boolean;
  /** Writes at once, after the write that is waiting. */
  now(write: () => void): void;
  /** Writes at once or soon, in place of the write that is waiting. */
  whenAffordable(write: () => void): void;
  flush(): void;
  discard(): void;
}

export function createWriteBudget(signal: AbortSignal): WriteBudget {
  // When the budget will be whole again.
  let refilledAt = 0;
  let waiting: (() => void) | undefined;

  const isSpent = (): boolean => refilledAt - performance.now() > (BURST - 1) * REFILL_INTERVAL;

  function spend(write: () => void): void {
    const now = performance.now();
    refilledAt = Math.min(Math.max(refilledAt, now) + REFILL_INTERVAL, now + BURST * REFILL_INTERVAL);
    write();
  }

  function flush(): void {
    const write = waiting;
    waiting = undefined;
    if (write) spend(write);
  }

  signal.addEventListener('abort', flush);
  addEventListener('pagehide', flush, { signal });
  return {
    isSpent,
    flush,
    discard: () => (waiting = undefined),
    now(write) {
      flush();
      spend(write);
    },
    whenAffordable(write) {
      if (!waiting && !isSpent()) return spend(write);
      if (!waiting) setTimeout(flush, REFILL_INTERVAL);
      waiting = write;
    },
  };
}
