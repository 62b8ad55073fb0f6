// Other code writes history too. By default the page follows such a write late: when the app's next work starts.
import type { Entry } from '../history/histories.js';
import type { RunningApp } from '../running-app.js';

/** For the entry of a page, the entry that other code's writes have led to from there. */
export const unfollowedWrites = /* @__PURE__ */ new WeakMap<Entry, Entry>();

/** Where the history rests under the current page. A refused Back returns there. */
export function restingEntry({ shownEntry }: RunningApp): Entry | undefined {
  return shownEntry && (unfollowedWrites.get(shownEntry) ?? shownEntry);
}

/** Has the current page follow its history entry, whose URL other code may have rewritten. */
export function alignPage({ kernel, shownEntry }: RunningApp): void {
  if (!shownEntry) return;
  if (shownEntry.url.pathname === kernel.current.url.pathname) kernel.current.url = shownEntry.url;
  else kernel.data.changed();
}

/** Takes in what other code has done to the address bar. All work starts with it. */
export function followAddressBar(app: RunningApp): void {
  app.entries.sync();
  const resting = restingEntry(app);
  if (resting === app.shownEntry || resting?.id !== app.entries.current.id) return;
  app.shownEntry = resting;
  alignPage(app);
}

/** Notes how far the current page is scrolled, for when its entry is returned to. */
export function saveScrollPosition(app: RunningApp): void {
  const { entries, scroller } = app;
  const resting = restingEntry(app);
  // Once a shared history has moved on, the other router may have put its next page in the document.
  const mayBeAnotherPage = entries.isShared && entries.current.id !== resting?.id;
  if (resting && !mayBeAnotherPage) scroller.save(resting.id);
}
