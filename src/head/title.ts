import { chain, checkPlace, placed, type HeadSink } from './chain.js';
import type { HeadEntry, Placement } from './entry.js';
import { DEFAULT_ORDER, settingOf } from './merge.js';

/** Builds the document's title from segments. */
export interface HeadTitle {
  /** The same as calling the helper again. */
  headTitle(text?: string, placement?: Placement): this;
  /** Adds a segment at the end. */
  append(text: string): this;
  /** Adds a segment at the start. */
  prepend(text: string): this;
  /** Replaces the segments before it. In a layout it applies only when the page gives no title. */
  set(text: string): this;
  /** The text between segments: empty by default. */
  setSeparator(separator: string): this;
  /** Sets the text before the first segment: empty by default. */
  setPrefix(prefix: string): this;
  /** Sets the text after the last segment: empty by default. */
  setPostfix(postfix: string): this;
  /** Where later `headTitle(text)` calls put their segment: `APPEND` by default. */
  setDefaultAttachOrder(order: Placement): this;
  /** Whether segments go through the app's `translate` function: by default they do. */
  setTranslatorEnabled(enabled: boolean): this;
  /** The text between segments. */
  getSeparator(): string;
  /** The text before the first segment. */
  getPrefix(): string;
  /** The text after the last segment. */
  getPostfix(): string;
  /** Where `headTitle(text)` puts its segment. */
  getDefaultAttachOrder(): Placement;
  /** The title that the segments given so far make, as plain text. */
  renderTitle(): string;
}

const TITLE = 'title';

export function titleSegment(text: string, place?: Placement): HeadEntry {
  return { list: TITLE, key: TITLE, place, content: text };
}

export const isTitleSegment = ({ key }: HeadEntry): boolean => key === TITLE;

/** The title that merged entries make, or `undefined` when they hold no segment. */
export function titleOf(entries: readonly HeadEntry[], translate: (text: string) => string): string | undefined {
  const setting = (key: string): string => settingOf(entries, key) ?? '';
  const segments = entries
    .filter(isTitleSegment)
    .map(({ content }) => (setting('untranslated') ? content : translate(String(content))));
  return segments.length ? setting('prefix') + segments.join(setting('separator')) + setting('postfix') : undefined;
}

export function titleHelper(sink: HeadSink, text?: string, placement?: Placement): HeadTitle {
  const add = (place: Placement | undefined, segment?: string): void => {
    // A title that is still loading must not leave a stray separator.
    if (segment != null && segment !== '') sink.add(titleSegment(segment, place));
  };
  const setter = (key: string) => (content: unknown) => sink.add({ list: TITLE, key, place: 'SET', content });
  const read = (key: string): string => settingOf(sink.read(), key) ?? '';

  return chain<HeadTitle>(sink, {
    ...placed('', add),
    setSeparator: setter('separator'),
    setPrefix: setter('prefix'),
    setPostfix: setter('postfix'),
    setDefaultAttachOrder: (order) => setter(DEFAULT_ORDER)(checkPlace(order)),
    setTranslatorEnabled: (enabled) => setter('untranslated')(!enabled),
    getSeparator: () => read('separator'),
    getPrefix: () => read('prefix'),
    getPostfix: () => read('postfix'),
    getDefaultAttachOrder: () => (read(DEFAULT_ORDER) || 'APPEND') as Placement,
    renderTitle: () => titleOf(sink.read(), sink.translate) ?? '',
    headTitle: (segment, place) => add(checkPlace(place), segment),
  }).headTitle(text, placement);
}
