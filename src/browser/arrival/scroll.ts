import { findDeep } from '../dom.js';
import { listen, onAbort } from '../listen.js';
import type { AppConfig } from '../options.js';
import { createScrollPositions, type Position, type ScrollPositions } from './scroll-positions.js';

export interface Scroller {
  readonly positions: ScrollPositions;
  /** An app has been stopped in this document, so this start may be a host's answer to Back or Forward. */
  readonly isRestart: boolean;
  /** The element that scrolls. An embedded app has none, unless it names one. */
  container(): Element | null | undefined;
  /** Notes where the current page is, for when its entry is returned to. */
  save(entryId: string): void;
  scrollTo(position: Position): void;
  /** Repeats an attempt on each frame, as content arrives, until it succeeds or the user takes over. */
  keepTrying(attempt: () => boolean): void;
  stopTrying(): void;
  restore(position: Position): void;
}

const LATE_CONTENT_TIMEOUT = 10_000;

let hasAnyAppStopped = false;

export function createScroller(
  { scroll, scrollContainer, root, history: kind }: AppConfig,
  signal: AbortSignal,
): Scroller {
  const positions = createScrollPositions();
  let frame = 0;

  const container = (): Element | null | undefined =>
    (typeof scrollContainer === 'string' ? findDeep(root ?? document, scrollContainer) : scrollContainer?.()) ??
    (root ? undefined : document.scrollingElement);
  const stopTrying = (): void => void (frame && cancelAnimationFrame(frame));

  function scrollTo([left, top]: Position): void {
    // The DOMs of test runners lack the method.
    container()?.scrollTo?.({ left, top, behavior: 'instant' });
  }

  function keepTrying(attempt: () => boolean): void {
    const deadline = performance.now() + LATE_CONTENT_TIMEOUT;
    const tryNow = (): void => {
      if (attempt() || performance.now() > deadline) return;
      const { scrollTop, scrollHeight } = container() ?? {};
      frame = requestAnimationFrame(() => {
        // The page has moved though its content has not: someone else is scrolling.
        if (container()?.scrollTop === scrollTop || container()?.scrollHeight !== scrollHeight) tryNow();
      });
    };
    tryNow();
  }

  if (scroll !== false && kind?.kind !== 'memory' && !root) {
    const { scrollRestoration } = history;
    history.scrollRestoration = 'manual';
    onAbort(signal, () => (history.scrollRestoration = scrollRestoration));
  }
  for (const type of ['wheel', 'pointerdown', 'keydown'])
    listen(window, type, stopTrying, signal, { passive: true, capture: true });
  onAbort(signal, () => {
    hasAnyAppStopped = true;
    stopTrying();
  });

  return {
    positions,
    isRestart: hasAnyAppStopped,
    container,
    scrollTo,
    keepTrying,
    stopTrying,
    save(entryId) {
      const element = scroll !== false && container();
      if (element) positions.set(entryId, [element.scrollLeft, element.scrollTop]);
    },
    restore: (position) =>
      keepTrying(() => {
        scrollTo(position);
        return (container()?.scrollTop ?? 0) >= position[1] - 1;
      }),
  };
}
