// How a record is kept in `history.state`. Format 2 puts it under a key of the app's own. Format 1 put it in `usr`,
// where a copy still goes if there is room, because apps read `history.state.usr.index`.
import type { EntryRecord } from './histories.js';

export const KEY_PREFIX = 'lit-route-stack';

type Stored = EntryRecord & { readonly version?: unknown };
type StateObject = Readonly<Record<string, Stored | undefined>>;

/** Other code's state may be a string, an array or a Map, which cannot take a key without becoming something else. */
export function canHoldRecord(state: unknown): state is StateObject | null | undefined {
  return Object.prototype.toString.call(state ?? {}) === '[object Object]';
}

export function hasFormat(version: number, value: unknown): value is Stored {
  const stored = value as Stored | undefined;
  return stored?.version === version && Number.isInteger(stored.index);
}

export function recordIn(state: StateObject | null | undefined, key: string): EntryRecord | undefined {
  const { [key]: own, usr } = state ?? {};
  if (hasFormat(2, own)) return own;
  // Beside a record of format 2, `usr` is only the copy that another app has made.
  const isFormat1 = hasFormat(1, usr) && !Object.keys(state ?? {}).some((name) => name.startsWith(KEY_PREFIX));
  return isFormat1 ? { id: usr.id, index: usr.index, state: usr.state, canGoBack: usr.index > 0 } : undefined;
}

/** A copy of `historyState` with the record in it. What other code keeps there stays, in `usr` too. */
export function withRecord(
  historyState: StateObject | null | undefined,
  key: string,
  { id, index, series, canGoBack, state, extra }: EntryRecord,
  leavesUsr?: boolean,
): object {
  const usr = historyState?.usr;
  const isUsrOurs = usr === undefined || (hasFormat(1, usr) && usr.id === recordIn(historyState, key)?.id);
  return {
    ...historyState,
    ...(isUsrOurs && !leavesUsr && { usr: { version: 1, id, index, state } }),
    [key]: { version: 2, id, index, series, canGoBack, state, extra },
  };
}
