import { findDeep } from '../dom.js';
import type { AppConfig } from '../options.js';
import { createScrollPositions, type Position } from './scroll-positions.js';

export interface Scroller {
  /** Saves the position of the page on show, which is about to be left. */
  leave(): void;
  /** Tells it which entry is on show. Gives that entry's saved position. */
  enter(entryId: string): Position | undefined;
  scrollTo(position: Position): void;
  /** Repeats an attempt on each frame, as content arrives, until it succeeds or the user takes over. */
  keepTrying(attempt: () => boolean): void;
  restore(position: Position): void;
}

const LATE_CONTENT_TIMEOUT = 10_000;

export function createScroller({ scroll, scrollContainer, history: kind }: AppConfig, signal: AbortSignal): Scroller {
  const positions = createScrollPositions();
  let shownEntryId: string | undefined;
  let frame = 0;

  const container = (): Element =>
    (typeof scrollContainer === 'string' ? findDeep(document, scrollContainer) : scrollContainer?.()) ??
    document.scrollingElement!;
  const stopTrying = (): void => cancelAnimationFrame(frame);

  function save(): void {
    if (scroll === false || !shownEntryId) return;
    const { scrollLeft, scrollTop } = container();
    positions.set(shownEntryId, [scrollLeft, scrollTop]);
  }

  function scrollTo([left, top]: Position): void {
    container().scrollTo({ left, top, behavior: 'instant' });
  }

  function keepTrying(attempt: () => boolean): void {
    const deadline = performance.now() + LATE_CONTENT_TIMEOUT;
    const tryNow = (): void => {
      if (attempt() || performance.now() > deadline) return;
      const { scrollTop, scrollHeight } = container();
      frame = requestAnimationFrame(() => {
        // The page has moved though its content has not: someone else is scrolling.
        if (container().scrollTop === scrollTop || container().scrollHeight !== scrollHeight) tryNow();
      });
    };
    tryNow();
  }

  if (scroll !== false && kind?.kind !== 'memory') {
    const { scrollRestoration } = history;
    history.scrollRestoration = 'manual';
    signal.addEventListener('abort', () => (history.scrollRestoration = scrollRestoration));
    // A phone may discard a hidden tab without a pagehide.
    for (const type of ['pagehide', 'visibilitychange']) {
      addEventListener(type, () => (save(), positions.persist()), { signal });
    }
  }
  for (const type of ['wheel', 'pointerdown', 'keydown'])
    addEventListener(type, stopTrying, { signal, passive: true, capture: true });
  signal.addEventListener('abort', stopTrying);

  return {
    scrollTo,
    keepTrying,
    leave() {
      stopTrying();
      save();
    },
    enter: (entryId) => positions.get((shownEntryId = entryId)),
    restore: (position) =>
      keepTrying(() => {
        scrollTo(position);
        return container().scrollTop >= position[1] - 1;
      }),
  };
}
