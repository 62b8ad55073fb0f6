import { pageOrigin, type EntryRecord, type HistoryClient, type HistoryStore, type RouteHistory } from './histories.js';

type MemoryEntry = { readonly path: string; readonly record?: EntryRecord };

function openMemory(start: string, client: HistoryClient): HistoryStore {
  let current: MemoryEntry = { path: start.replace(/^(?!\/)/, '/') };
  const entries = [current];
  let index = 0;

  function write(record: EntryRecord, path = current.path, isPush = false): 'written' {
    if (isPush) {
      index++;
      entries.length = index;
    }
    current = { path, record };
    entries[index] = current;
    return 'written';
  }

  return {
    readPath: () => current.path,
    readRecord: () => current.record,
    write,
    mark: write,
    go(delta) {
      index = Math.max(0, Math.min(index + (Math.trunc(delta) || 0), entries.length - 1));
      current = entries[index] ?? current;
      client.moved();
    },
  };
}

/** A `srcdoc` frame has no URL that a path could be put under. Its base is its parent's URL, if there is a parent. */
function usableOrigin(): string {
  const url = location.protocol === 'about:' ? new URL(document.baseURI) : location;
  return /^(about|blob|data):$/.test(url.protocol) ? 'http://localhost' : pageOrigin(url);
}

/**
 * Keeps the location in memory and leaves the address bar alone, for widgets and tests. It starts at `url`.
 *
 * @example createApp({ routes, root: this, history: memoryHistory('/help') })
 */
export function memoryHistory(url?: string): RouteHistory {
  return {
    kind: 'memory',
    open: (client) => openMemory(url ?? `${client.baseUrl}/`, client),
    // Read late, because a server loads the config too.
    get environment() {
      return { origin: usableOrigin() };
    },
  };
}
