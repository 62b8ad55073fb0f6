import type { RunningApp } from '../running-app.js';

/** Has the page on show follow its history entry, whose URL other code may have rewritten. */
export function alignPage({ kernel, shownEntry }: RunningApp): void {
  const { url } = shownEntry!;
  if (url.pathname === kernel.current.url.pathname) kernel.current.url = url;
  else kernel.data.changed();
}

/** Takes in what other code has done to the address bar. No event tells of that, so all work starts by looking. */
export function followAddressBar(app: RunningApp): void {
  const before = app.entries.current;
  const now = app.entries.sync();
  if (now === before || before.id !== app.shownEntry?.id) return;
  app.shownEntry = now;
  alignPage(app);
}
