// The submissions whose outcome is not visible yet, for optimistic views.
import type { ReactiveControllerHost } from 'lit';
import { runningApps, type RunningApp } from '../../browser/running-app.js';
import { redraw, refreshWhenIdle } from '../../browser/work/refresh.js';
import { isBefore } from '../../dispatch/data-store.js';
import type { Kernel, Visit } from '../../dispatch/state.js';
import { findVisit } from '../../view/scope.js';
import { hostUpdater } from '../../view/watchers.js';
import { checkSubmissionsCall } from './check-submissions.js';
import { noteOldData, renewalsOf, type OldData } from './late-parts.js';

/** A submission in flight. */
export interface PendingSubmission {
  readonly url: URL;
  readonly method: string;
  readonly form: FormData;
}

/** A submission's place in the list. */
export interface Listing {
  readonly submission: PendingSubmission;
  /** The count of the data store's clock when its action ended. A visit that is later has seen its write. */
  writtenAt?: number | undefined;
  readonly oldData: OldData;
  /** Set once a page shows its write in all but the late parts. It resolves when the listing has left. */
  lateParts?: Promise<void>;
  stopWaiting?: () => void;
}

/** How long a write stays listed for the sake of late parts, in milliseconds. */
const LATE_PATIENCE = 5000;

const listings = /* @__PURE__ */ new WeakMap<Kernel, Set<Listing>>();
/** What each page was told, if it has asked. No other is drawn again: that would undo what its `live()` fields hold. */
const readers = /* @__PURE__ */ new WeakMap<Visit, readonly Listing[]>();
const hostWatchers = /* @__PURE__ */ new Set<() => void>();
const watchFrom = /* @__PURE__ */ hostUpdater(hostWatchers);

function isAfter(visit: Visit, { submission, writtenAt }: Listing): boolean {
  return writtenAt !== undefined && (isBefore(writtenAt, visit.asOf) || visit.form === submission.form);
}

function hasSeen(visit: Visit, listing: Listing): boolean {
  return isAfter(visit, listing) && !renewalsOf(listing.oldData, visit).length;
}

/** New data runs the page again, and that unlists it. This is for a part that is unchanged, fails or never answers. */
async function awaitLateParts(app: RunningApp, listing: Listing): Promise<void> {
  const { kernel, signal } = app;
  let isWaiting = true;
  const stopped = new Promise<void>((resolve) => {
    const timer = setTimeout(stop, LATE_PATIENCE);
    function stop(): void {
      isWaiting = false;
      clearTimeout(timer);
      signal.removeEventListener('abort', stop);
      resolve();
    }
    listing.stopWaiting = stop;
    signal.addEventListener('abort', stop);
  });
  // Each round takes a task, and the timer ends them.
  do {
    await Promise.race([stopped, Promise.all(renewalsOf(listing.oldData, kernel.current))]);
    if (isWaiting) await Promise.race([stopped, Promise.allSettled([refreshWhenIdle(app)])]);
  } while (isWaiting && (renewalsOf(listing.oldData, kernel.current).length || kernel.data.isStale(kernel.current)));
  unlist(app, listing);
}

function updateHosts(): void {
  for (const watcher of hostWatchers) watcher();
}

function listOf(kernel: Kernel): Set<Listing> {
  let list = listings.get(kernel);
  if (list) return list;
  list = new Set();
  listings.set(kernel, list);
  kernel.hooks.shown.add((visit) => {
    unlistSeenBy(visit);
    // The list may have changed while the composed page waited for its stylesheets.
    const read = readers.get(visit);
    const app = runningApps.get(kernel);
    if (app && read && (read.length !== list.size || read.some((listing) => !list.has(listing)))) redraw(app);
  });
  return list;
}

/** Call it for the very render that brings the new data, or an optimistic view counts a write twice or not at all. */
export function unlistSeenBy(visit: Visit): void {
  const list = listings.get(visit.kernel);
  const app = runningApps.get(visit.kernel);
  if (!list || !app) return;
  for (const listing of list) {
    if (hasSeen(visit, listing)) {
      list.delete(listing);
      listing.stopWaiting?.();
      updateHosts();
    } else if (isAfter(visit, listing)) listing.lateParts ??= awaitLateParts(app, listing);
    // The page was on its way during the write.
    else if (listing.writtenAt !== undefined) noteOldData(listing.oldData, visit);
  }
}

function changed(app: RunningApp): void {
  updateHosts();
  if (readers.has(app.kernel.current)) redraw(app);
}

/** Lists a submission, in place of `replaced` if that is given. */
export function enlist(app: RunningApp, { url, method, form }: PendingSubmission, replaced?: Listing): Listing {
  const listing = { submission: { url, method, form }, oldData: new Map() };
  const list = listOf(app.kernel);
  if (replaced) list.delete(replaced);
  list.add(listing);
  changed(app);
  return listing;
}

export function unlist(app: RunningApp, listing: Listing): void {
  listing.stopWaiting?.();
  if (listOf(app.kernel).delete(listing)) changed(app);
}

/**
 * The submissions in flight, oldest first. Each is listed until the page shows what it wrote, or until it fails. A view
 * or a layout that asks is drawn again when the list changes, and so is an element that passes itself.
 *
 * @example const isSaving = submissions().some(({ url }) => url.pathname === '/notes');
 */
export function submissions(host?: ReactiveControllerHost): PendingSubmission[] {
  const visit = findVisit(host);
  if (host) watchFrom(host);
  else if (__DEV__) checkSubmissionsCall();
  if (!visit) return [];
  const isNextPage = visit !== visit.kernel.current;
  const pending = [...(listings.get(visit.kernel) ?? [])].filter((listing) => !(isNextPage && hasSeen(visit, listing)));
  if (!host) readers.set(visit, pending);
  return pending.map(({ submission }) => submission);
}
