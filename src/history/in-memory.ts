import type { EntryRecord, HistoryClient, HistoryStore } from '../browser/history/histories.js';
import { onAbort } from '../browser/listen.js';
import { navigateThrough, pathOf, type HistoryInstance, type InstanceLocation } from './instance.js';

/** A memory history knows its own index, and gives each entry a key. So only the app's own records are kept here. */
export function openInMemory(instance: HistoryInstance, client: HistoryClient): HistoryStore {
  const records = new WeakMap<InstanceLocation, EntryRecord>();
  let ownWrite: { readonly record: EntryRecord; readonly path: string; readonly left: InstanceLocation } | undefined;

  function readRecord(): EntryRecord {
    const { location, index = 0 } = instance;
    if (ownWrite && location !== ownWrite.left && pathOf(location) === ownWrite.path) {
      records.set(location, ownWrite.record);
      ownWrite = undefined;
    }
    const record = records.get(location) ?? { id: location.key, state: location.state ?? undefined };
    return { ...record, index, canGoBack: index > 0 };
  }

  // A listener that navigates makes later ones hear of locations out of order, so what they are told is not used.
  const stopListening = instance.listen(() => client.moved());
  onAbort(client.signal, stopListening);

  return {
    isShared: true,
    // The package keeps a relative path as it is.
    readPath: () => pathOf(instance.location).replace(/^(?!\/)/, '/'),
    readRecord,
    write(record, path, isPush) {
      const left = instance.location;
      ownWrite = { record, path, left };
      try {
        navigateThrough(instance, path, record.state, isPush);
        readRecord();
      } finally {
        ownWrite = undefined;
      }
      return instance.location === left ? 'blocked' : 'written';
    },
    go: (delta) => instance.go(delta),
  };
}
