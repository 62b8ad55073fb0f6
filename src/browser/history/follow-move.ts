import { isInApp } from '../../dispatch/visit/url-builder.js';
import type { RunningApp } from '../running-app.js';
import { followAddressBar, restingEntry, saveScrollPosition, unfollowedWrites } from '../work/address-bar.js';
import { navigate } from '../work/navigation.js';
import { supersede } from '../work/runs.js';
import { isSameEntry, type Move } from './entries.js';

/** Answers a move of the history that the app has not made itself. */
export function followMove(app: RunningApp, { kind, left, isNative, event }: Move): void {
  const { kernel, entries, shownEntry, scroller } = app;
  const { current } = entries;
  const resting = restingEntry(app);
  const hasLeftPage = left.id === resting?.id;
  // The writer has not had the time to change the document yet.
  if (kind !== 'traversal' && hasLeftPage) scroller.save(left.id);

  if (kind === 'write') {
    // An earlier write may have only tidied the page's URL, as when a sign-in code is removed. If this one is refused
    // later, the history must return to the tidied URL.
    const leavesTidiedPage = hasLeftPage && left.id === shownEntry?.id && current.id !== left.id;
    if (leavesTidiedPage) app.shownEntry = resting;
    if (app.shownEntry && hasLeftPage) unfollowedWrites.set(app.shownEntry, current);
    return saveScrollPosition(app);
  }

  if (entries.isShared && !isInApp(kernel, current.url)) {
    // That URL is another app's, and the host is about to take this one away. Nothing may pull the user back.
    for (const run of [...app.runs]) supersede(app, run);
    return;
  }

  // A write that becomes a navigation, or that Back has undone, is not to be followed later as well.
  const isWriteSettled = isSameEntry(current, kind === 'announcement' ? resting : shownEntry);
  if (shownEntry && isWriteSettled) unfollowedWrites.delete(shownEntry);
  followAddressBar(app);
  const transition = event?.hasUAVisualTransition ? false : undefined;
  navigate(app, { ...current, cause: 'traversal', isNative, transition });
}
