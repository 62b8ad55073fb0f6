// The histories that the walk runs on. Each comes with a session: a list of its entries to check the app against.
import { createBrowserHistory, createHashHistory, createMemoryHistory } from 'history';
import { hashHistory, memoryHistory, sharedHistory } from 'lit-route-stack';
import { fromHistory } from 'lit-route-stack/history';
import { watchSession } from './session';

let readAddress;
/** The app's URL, as its history has it. */
export const address = () => readAddress();

const inPath = { address: () => location.href.slice(location.origin.length), hrefOf: (url) => url };
const inHash = { address: () => location.hash.slice(1), hrefOf: (url) => `#${url}` };

/** A history in memory shows nothing of itself, so the session listens in on what the app asks of it. */
function watchMemory(routeHistory, start) {
  let store;
  const session = {
    entries: [{ url: start }],
    index: 0,
    refusals: [],
    traversal: () => false,
    rewind: async () => {},
    record(url, isPush) {
      if (isPush) session.entries.length = ++session.index;
      session.entries[session.index] = { url };
    },
    go(delta) {
      session.index += delta;
      store.go(delta);
    },
  };
  function open(client) {
    store = routeHistory.open(client);
    const write = (record, url, isPush) => (session.record(url, isPush), store.write(record, url, isPush));
    return { ...store, write, go: session.go };
  }
  readAddress = () => store.readPath();
  return { session, hrefOf: inPath.hrefOf, isMemory: true, routeHistory: { ...routeHistory, open } };
}

export function openHistory(name, start, fault) {
  if (name === 'memory') return watchMemory(memoryHistory(start), start);
  if (name === 'package-memory') {
    const instance = createMemoryHistory({ initialEntries: [start] });
    return { ...watchMemory(fromHistory(instance), start), instance };
  }
  const addressing = name.endsWith('hash') ? inHash : inPath;
  readAddress = addressing.address;
  const session = watchSession(start, fault, addressing);
  const instance = { 'package-browser': createBrowserHistory, 'package-hash': createHashHistory }[name]?.();
  const routeHistory = instance ? fromHistory(instance) : { hash: hashHistory(), shared: sharedHistory() }[name];
  return { session, routeHistory, instance, hrefOf: addressing.hrefOf, isShared: name === 'shared' };
}
