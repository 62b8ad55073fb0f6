import { checkAttributes, withLineFeeds } from './attributes.js';
import { chain, placed, type HeadSink } from './chain.js';
import type { Attributes, Placement } from './entry.js';
import { tagEntry } from './tag.js';

/** The `type` attribute may come before the other attributes, as in Laminas, or among them. */
type TypeAndAttributes = [attributes?: Attributes] | [type: string | null | undefined, attributes?: Attributes];

/** Adds `<script>` tags. They run in order: a file once, inline code each time that its tag is added. */
export interface HeadScript {
  /** Adds a script file after the others. */
  appendFile(src: string, ...rest: TypeAndAttributes): this;
  /** Adds a script file before the others. */
  prependFile(src: string, ...rest: TypeAndAttributes): this;
  /** Adds a script file, in place of this helper's earlier scripts. */
  setFile(src: string, ...rest: TypeAndAttributes): this;
  /** Adds inline code after the others. The code runs as it is, so never build it from users' text. */
  appendScript(code: string, ...rest: TypeAndAttributes): this;
  /** Adds inline code before the others. */
  prependScript(code: string, ...rest: TypeAndAttributes): this;
  /** Adds inline code, in place of this helper's earlier scripts. */
  setScript(code: string, ...rest: TypeAndAttributes): this;
  /** Adds structured data. Any text is safe in it. */
  appendJsonLd(data: object, attributes?: Attributes): this;
}

/** The list of the scripts at the end of the body. */
export const BODY_SCRIPTS = 'body-scripts';
export const JSON_LD = 'application/ld+json';

export function scriptHelper(sink: HeadSink, list = 'script'): HeadScript {
  const add = (place: Placement, [first, second]: TypeAndAttributes, src?: string, code?: string): void => {
    const attributes = { src, ...(typeof first === 'string' ? { type: first } : first), ...second };
    // The escape reads the same in a JavaScript or JSON string, and cannot end the tag in a server's HTML.
    const content = code && withLineFeeds(code).replace(/<(?=\/?script|!--)/gi, '\\u003c');
    sink.add({ ...tagEntry('script', checkAttributes(attributes), place, content), list, key: list });
  };

  return chain<HeadScript>(sink, {
    ...placed('File', (place, src: string, ...rest: TypeAndAttributes) => add(place, rest, src)),
    ...placed('Script', (place, code: string, ...rest: TypeAndAttributes) => add(place, rest, undefined, code)),
    appendJsonLd: (data, attributes) => add('APPEND', [JSON_LD, attributes], undefined, JSON.stringify(data)),
  });
}
