import { checkAttributes } from './attributes.js';
import { chain, checkPlace, placed, type HeadSink } from './chain.js';
import type { Attributes, Placement } from './entry.js';
import { tagEntry } from './tag.js';

/** Adds `<style>` tags, in one order with the stylesheets of `headLink`. */
export interface HeadStyle {
  appendStyle(css: string, attributes?: Attributes): this;
  prependStyle(css: string, attributes?: Attributes): this;
  setStyle(css: string, attributes?: Attributes): this;
}

export function styleHelper(sink: HeadSink, css?: string, placement?: Placement, attributes?: Attributes): HeadStyle {
  const add = (place: Placement | undefined, text: string, given: Attributes = {}): void => {
    // The escape reads the same in CSS, and cannot end the tag in a server's HTML.
    sink.add(tagEntry('style', checkAttributes(given), place, text.replace(/<(?=\/style)/gi, '\\3c ')));
  };

  if (css) add(checkPlace(placement), css, attributes);
  return chain<HeadStyle>(sink, placed('Style', add));
}
