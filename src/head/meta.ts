import { checkAttributes } from './attributes.js';
import { chain, placed, type HeadSink } from './chain.js';
import type { Attributes, Placement } from './entry.js';
import { tagEntry } from './tag.js';

type KeyedMethods = {
  [Method in `${Lowercase<Placement>}${'Name' | 'Property' | 'HttpEquiv' | 'Itemprop'}`]: (
    key: string,
    content: string | number,
    attributes?: Attributes,
  ) => HeadMeta;
};

/** Adds `<meta>` tags. `set…` first removes the tags that have its key; `append…` and `prepend…` keep them. */
export interface HeadMeta extends KeyedMethods {
  /** Adds a meta tag after the others. */
  append(attributes: Attributes): this;
  /** Adds a meta tag before the others. */
  prepend(attributes: Attributes): this;
  /** Adds a meta tag, in place of those with the same `name`, `property`, `http-equiv` or `itemprop`. */
  set(attributes: Attributes): this;
  /** Sets `<meta charset>`. */
  setCharset(charset: string): this;
}

export function metaHelper(sink: HeadSink): HeadMeta {
  const add = (place: Placement, attributes: Attributes): void =>
    sink.add(tagEntry('meta', checkAttributes(attributes), place));
  const keyedBy = (suffix: string, attribute: string): object =>
    placed(suffix, (place, key: string, content: string | number, extras?: Attributes) =>
      add(place, { [attribute]: key, content, ...extras }),
    );

  return chain<HeadMeta>(sink, {
    ...placed('', add),
    ...keyedBy('Name', 'name'),
    ...keyedBy('Property', 'property'),
    ...keyedBy('HttpEquiv', 'http-equiv'),
    ...keyedBy('Itemprop', 'itemprop'),
    setCharset: (charset) => add('SET', { charset }),
  });
}
