import { pageOrigin, type HistoryStore, type RouteHistory } from './histories.js';

function openMemory(start: string, onMove: () => void): HistoryStore {
  const entries = [{ path: start.replace(/^(?!\/)/, '/'), state: null as unknown }];
  let index = 0;
  return {
    history: {
      get state() {
        return entries[index]!.state;
      },
      get length() {
        return entries.length;
      },
      pushState: (state, _, path) => void entries.splice(++index, Infinity, { path: path as string, state }),
      replaceState: (state, _, path) => void (entries[index] = { path: path as string, state }),
      go(delta = 0) {
        index = Math.max(0, Math.min(index + delta, entries.length - 1));
        onMove();
      },
    },
    readPath: () => entries[index]!.path,
    addressOf: String,
  };
}

/** A `srcdoc` frame has no URL that a path could be put under. Its base is its parent's URL, if there is a parent. */
function usableOrigin(): string {
  const url = location.protocol === 'about:' ? new URL(document.baseURI) : location;
  return /^(about|blob|data):$/.test(url.protocol) ? 'http://localhost' : pageOrigin(url);
}

/** Keeps the location in memory and leaves the address bar alone, for widgets and tests. It starts at `url`. */
export function memoryHistory(url?: string): RouteHistory {
  return {
    kind: 'memory',
    open: (onMove, _signal, baseUrl) => openMemory(url ?? `${baseUrl}/`, onMove),
    // Read late, because a server loads the config too.
    get environment() {
      return { origin: usableOrigin() };
    },
  };
}
