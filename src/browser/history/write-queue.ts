import { problem } from '../../diagnostics/problem.js';

// Safari throws past 100 history writes in 10 seconds, and Chromium drops them past about 200. These allow 90.
const BURST = 40;
const PERIOD = 10_000;
const INTERVAL = 200;
// 40 seconds, since older Safaris count their limit over 30.
const MAX_TRIES = 200;

/** Holds the one history write that has not landed yet: to spare the browser's limit, or because it is past it. */
export interface WriteQueue {
  /** Gives false when the browser has turned it down for now. */
  waiting?: () => boolean;
  isBudgetSpent(): boolean;
  /** Takes the place of the waiting write. It is tried at once, unless it `mayWait` and writes are coming fast. */
  add(write: () => boolean, mayWait?: boolean): void;
  flush(): void;
}

export function createWriteQueue(): WriteQueue {
  // When the last BURST writes were made, the latest first.
  let writeTimes: number[] = [];
  let tries = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function flushLater(write: () => boolean): void {
    queue.waiting = write;
    timer ??= setTimeout(() => {
      timer = undefined;
      tries++;
      queue.flush();
    }, INTERVAL);
  }

  const queue: WriteQueue = {
    isBudgetSpent: () => performance.now() - (writeTimes[BURST - 1] ?? -PERIOD) < PERIOD,
    add(write, mayWait) {
      tries = 0;
      queue.waiting = write;
      if (mayWait && queue.isBudgetSpent()) flushLater(write);
      else queue.flush();
    },
    flush() {
      const write = queue.waiting;
      if (!write) return;
      queue.waiting = undefined;
      writeTimes = [performance.now(), ...writeTimes.slice(0, BURST - 1)];
      if (write()) return;
      if (tries > MAX_TRIES) throw problem('history-failed', 'Could not write history');
      flushLater(write);
    },
  };
  return queue;
}
