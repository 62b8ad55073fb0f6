import { checkAttributes } from './attributes.js';
import { chain, placed, type HeadSink } from './chain.js';
import type { Attributes, Placement } from './entry.js';
import { tagEntry } from './tag.js';

/** The `type` attribute may come before the other attributes, as in Laminas, or among them. */
type TypeAndAttributes = [attributes?: Attributes] | [type: string | null | undefined, attributes?: Attributes];

/** Adds `<script>` tags. They run in order: a file once, inline code each time that its tag is added. */
export interface HeadScript {
  appendFile(src: string, ...rest: TypeAndAttributes): this;
  prependFile(src: string, ...rest: TypeAndAttributes): this;
  setFile(src: string, ...rest: TypeAndAttributes): this;
  /** `code` runs as it is: never build it from users' text. */
  appendScript(code: string, ...rest: TypeAndAttributes): this;
  prependScript(code: string, ...rest: TypeAndAttributes): this;
  setScript(code: string, ...rest: TypeAndAttributes): this;
  /** Adds structured data. Any text is safe in it. */
  appendJsonLd(data: object, attributes?: Attributes): this;
}

/** The list of the scripts at the end of the body. */
export const BODY_SCRIPTS = 'body-scripts';
export const JSON_LD = 'application/ld+json';

export function scriptHelper(sink: HeadSink, list = 'script'): HeadScript {
  const add = (place: Placement, src: string | undefined, code: string | undefined, rest: TypeAndAttributes): void => {
    const [first, second] = rest;
    const attributes = { src, ...(typeof first === 'string' ? { type: first } : first), ...second };
    // The escape reads the same in a JavaScript or JSON string, and cannot end the tag in a server's HTML.
    const content = code?.replace(/<(?=\/?script|!--)/gi, '\\u003c');
    sink.add({ ...tagEntry('script', checkAttributes(attributes), place, content), list, key: list });
  };

  return chain<HeadScript>(sink, {
    ...placed('File', (place, src: string, ...rest: TypeAndAttributes) => add(place, src, undefined, rest)),
    ...placed('Script', (place, code: string, ...rest: TypeAndAttributes) => add(place, undefined, code, rest)),
    appendJsonLd: (data, attributes) => add('APPEND', undefined, JSON.stringify(data), [JSON_LD, attributes]),
  });
}
