import type { HandOver } from './hand-over.js';

/** How far the clocks of a server and a browser may be apart before a new page is taken for an old one. */
const CLOCK_TOLERANCE = 10_000;

/** Whether the page may be a stored copy, whose data should be fetched again. A wrong "yes" only costs a refresh. */
export function mayBeOld({ isPrerendered, madeAt }: HandOver): boolean {
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (isPrerendered || madeAt === undefined || arrival?.type === 'back_forward') return true;

  // A new page is made after the browser has asked for it, however long its scripts then take to arrive.
  const askedAt = Date.now() - performance.now();
  const mayBeFromStorage = !!arrival?.workerStart || arrival?.transferSize === 0;
  const wasMadeEarlier = madeAt < askedAt - (mayBeFromStorage ? 0 : CLOCK_TOLERANCE);
  // A clock that is behind the server's would hide any age.
  const isClockBehind = madeAt > Date.now() + CLOCK_TOLERANCE;
  return wasMadeEarlier || isClockBehind;
}
