export type Position = readonly [left: number, top: number];

export interface ScrollPositions {
  get(entryId: string): Position | undefined;
  set(entryId: string, position: Position): void;
  /** Writes them to the tab's storage, for after a reload. */
  persist(): void;
}

const STORAGE_KEY = 'lit-route-stack:scroll';
const VERSION = 1;
const MAX_POSITIONS = 100;

function readStored(): [string, Position][] {
  try {
    const { version, positions } = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}');
    const isPosition = (value?: number[]): boolean => value?.length === 2 && value.every?.(Number.isFinite);
    return version === VERSION
      ? positions.filter((pair?: [string, number[]]) => isPosition(pair?.[1])).slice(-MAX_POSITIONS)
      : [];
  } catch {
    // Storage is denied or holds rubbish.
    return [];
  }
}

export function createScrollPositions(): ScrollPositions {
  const earlier = new Map(readStored());
  const positions = new Map<string, Position>();
  return {
    get: (entryId) => positions.get(entryId) ?? earlier.get(entryId),
    set(entryId, position) {
      // A Map keeps its order, so the first key is the one used longest ago.
      positions.delete(entryId);
      positions.set(entryId, position);
      if (positions.size > MAX_POSITIONS) positions.delete([...positions.keys()][0]!);
    },
    persist() {
      if (!positions.size) return;
      // Other apps and documents of this tab keep theirs under the same key.
      const others = readStored().filter(([entryId]) => !positions.has(entryId));
      const all = [...others, ...positions].slice(-MAX_POSITIONS);
      try {
        sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ version: VERSION, positions: all }));
      } catch {
        // Storage is denied or full. The positions still serve until the page is unloaded.
      }
    },
  };
}
