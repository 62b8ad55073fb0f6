import { problem } from '../../diagnostics/problem.js';

// Safari throws past 100 history writes in 10 seconds, and Chromium drops them past about 200. These allow 90.
const BURST = 40;
const INTERVAL = 200;
// Older Safaris count their limit over 30 seconds.
const PATIENCE = 40_000;

export interface Write {
  readonly isPush?: boolean;
  /** Gives false when the browser has turned it down for now. */
  land(isPush?: boolean): boolean;
}

/** Holds the one history write that has not landed yet: to spare the browser's limit, or because it is past it. */
export interface WriteQueue {
  readonly waiting: Write | undefined;
  isBudgetSpent(): boolean;
  /** Takes the place of the waiting write. It is tried at once, unless it `mayWait` and writes are coming fast. */
  add(write: Write, mayWait?: boolean): void;
  flush(): void;
  discard(): void;
}

export function createWriteQueue(): WriteQueue {
  // When the budget will be whole again.
  let refilledAt = 0;
  let giveUpAt = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const flushLater = (): void => void (timer ??= setTimeout(() => ((timer = undefined), queue.flush()), INTERVAL));

  const queue = {
    waiting: undefined as Write | undefined,
    isBudgetSpent: () => refilledAt - performance.now() > (BURST - 1) * INTERVAL,
    add(write: Write, mayWait?: boolean): void {
      const { waiting } = queue;
      queue.waiting = { ...write, isPush: write.isPush || waiting?.isPush };
      giveUpAt = performance.now() + PATIENCE;
      if (mayWait && (waiting || queue.isBudgetSpent())) flushLater();
      else queue.flush();
    },
    flush(): void {
      const { waiting } = queue;
      if (!waiting) return;
      queue.discard();
      const now = performance.now();
      refilledAt = Math.min(Math.max(refilledAt, now) + INTERVAL, now + BURST * INTERVAL);
      if (waiting.land(waiting.isPush)) return;
      if (now > giveUpAt) throw problem('history-failed', 'The browser keeps refusing to write history');
      queue.waiting = waiting;
      flushLater();
    },
    discard: (): void => void (queue.waiting = undefined),
  };
  return queue;
}
