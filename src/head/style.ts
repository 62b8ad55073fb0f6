import { checkAttributes, withLineFeeds } from './attributes.js';
import { chain, checkPlace, placed, type HeadSink } from './chain.js';
import type { Attributes, Placement } from './entry.js';
import { tagEntry } from './tag.js';

/** Adds `<style>` tags, in one order with the stylesheets of `headLink`. */
export interface HeadStyle {
  /** The same as calling the helper again. */
  headStyle(css?: string, placement?: Placement, attributes?: Attributes): this;
  /** Adds a `<style>` after the others. */
  appendStyle(css: string, attributes?: Attributes): this;
  /** Adds a `<style>` before the others. */
  prependStyle(css: string, attributes?: Attributes): this;
  /** Adds a `<style>`, in place of the helpers' earlier ones. */
  setStyle(css: string, attributes?: Attributes): this;
}

export function styleHelper(sink: HeadSink, ...call: Parameters<HeadStyle['headStyle']>): HeadStyle {
  const add = (place: Placement | undefined, text: string, given: Attributes = {}): void => {
    // The escape reads the same in CSS, and cannot end the tag in a server's HTML.
    sink.add(tagEntry('style', checkAttributes(given), place, withLineFeeds(text).replace(/<(?=\/style)/gi, '\\3c ')));
  };

  return chain<HeadStyle>(sink, {
    ...placed('Style', add),
    headStyle(css, placement, attributes) {
      if (css) add(checkPlace(placement), css, attributes);
    },
  }).headStyle(...call);
}
