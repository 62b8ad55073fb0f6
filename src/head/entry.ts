/** Where an entry goes among those before it. `SET` first removes the entries that have its key. */
export type Placement = 'APPEND' | 'PREPEND' | 'SET';

/** Attributes of a tag. `true` writes an empty attribute; `false`, `null` and `undefined` write none. */
export type Attributes = Readonly<Record<string, string | number | boolean | null | undefined>>;

/** One thing that a helper asked for. */
export interface HeadEntry {
  /** The list that the entry joins. Order matters only within a list. */
  readonly list: string;
  /** What `SET` replaces. */
  readonly key?: string;
  /** Entries with one id appear once. */
  readonly id?: string;
  /** A number is a slot in the list. Without a place, the list's default order applies. */
  readonly place?: Placement | number;
  readonly content?: unknown;
}

/** An entry that becomes an element. */
export interface TagEntry extends HeadEntry {
  readonly tag: string;
  readonly id: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly content?: string;
}

/** Entries that come and go together: those of the app, of an action, or of one helper call in a template. */
export interface HeadLayer {
  rank: number;
  /** Orders the layers of one rank. */
  order: number;
  entries: HeadEntry[];
}

// Layers apply in the order of these ranks. Layouts count up from LAYOUT, from the inside out.
export const APP = 0;
export const ACTION = 1;
export const VIEW = 2;
export const VIEW_ELEMENT = 3;
export const ERROR_DEFAULTS = 4;
export const LAYOUT = 5;
export const LAYOUT_ELEMENT = 1000;

let layersMade = 0;

export function createLayer(rank: number): HeadLayer {
  return { rank, order: layersMade++, entries: [] };
}

export function isTag(entry: HeadEntry): entry is TagEntry {
  return 'tag' in entry;
}
