import { APP, ERROR_DEFAULTS, LAYOUT, type HeadEntry, type HeadLayer } from './entry.js';

/** The key of the entry that sets a list's default order. */
export const DEFAULT_ORDER = 'order';

/** The last entry that has this key, for keys that hold one setting. */
export function settingOf(entries: readonly HeadEntry[], key: string): string | undefined {
  return entries.findLast((entry) => entry?.key === key)?.content as string | undefined;
}

export function withoutRepeats<Entry extends HeadEntry>(entries: readonly Entry[]): Entry[] {
  const seen = new Set<string>();
  return entries.filter(({ id }) => !id || (!seen.has(id) && seen.add(id)));
}

function place(list: HeadEntry[], entry: HeadEntry): HeadEntry[] {
  const where = entry.place ?? settingOf(list, DEFAULT_ORDER);
  if (where === 'SET') return [...list.filter(({ key }) => key !== entry.key), entry];
  if (where === 'PREPEND') list.unshift(entry);
  else list[typeof where === 'number' ? where : list.length] = entry;
  return list;
}

/** Stylesheets have a list of their own, but an icon or a hint that is prepended must come before them too. */
const isPrependedLink = ({ list, place }: HeadEntry): boolean => list === 'link' && place === 'PREPEND';

/** Sorts layers into the order in which they apply. */
export const byPrecedence = (a: HeadLayer, b: HeadLayer): number => a.rank - b.rank || a.order - b.order;

/** Derives the head from the layers that are live. */
export function mergeLayers(layers: HeadLayer[]): HeadEntry[] {
  const lists = new Map<string, HeadEntry[]>();
  // The rank nearest to the page at which each key is used.
  const usedAt = new Map<string | undefined, number>();

  for (const { rank, entries } of layers.sort(byPrecedence)) {
    for (const entry of entries) {
      const isDefault = rank === ERROR_DEFAULTS || (rank >= LAYOUT && entry.place === 'SET');
      const firstUse = usedAt.get(entry.key) ?? rank;
      if (isDefault && firstUse < rank) continue;
      if (rank > APP) usedAt.set(entry.key, firstUse);
      lists.set(entry.list, place(lists.get(entry.list) ?? [], entry));
    }
  }
  // flat() also drops the gaps between numbered slots.
  const merged = withoutRepeats([...lists.values()].flat());
  return merged.sort((a, b) => Number(isPrependedLink(b)) - Number(isPrependedLink(a)));
}
