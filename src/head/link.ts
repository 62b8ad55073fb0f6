import { problem } from '../diagnostics/problem.js';
import { checkAttributes } from './attributes.js';
import { chain, checkPlace, placed, type HeadSink } from './chain.js';
import type { Attributes, Placement } from './entry.js';
import { tagEntry } from './tag.js';

type Stylesheet = [href: string, media?: string, conditional?: string | boolean | null, extras?: Attributes];
type Alternate = [href: string, type: string, title: string, extras?: Attributes];

/** Adds `<link>` tags. `set…` first removes the links that helpers gave with the same `rel`. */
export interface HeadLink {
  /** The same as calling the helper again. */
  headLink(attributes?: Attributes, placement?: Placement): this;
  /** Adds a link after the others. */
  append(attributes: Attributes): this;
  /** Adds a link before the others. */
  prepend(attributes: Attributes): this;
  /** Adds a link, in place of the helpers' earlier links with the same `rel`. */
  set(attributes: Attributes): this;
  /**
   * Adds a stylesheet after the others. `media` is `screen` by default. A sheet whose condition is a string for
   * Internet Explorer is skipped.
   */
  appendStylesheet(...stylesheet: Stylesheet): this;
  /** Adds a stylesheet before the others. */
  prependStylesheet(...stylesheet: Stylesheet): this;
  /** Adds a stylesheet, in place of the helpers' earlier stylesheets. */
  setStylesheet(...stylesheet: Stylesheet): this;
  /** Puts the sheet in a numbered slot, from 0 to 9999, replacing what that slot held. */
  offsetSetStylesheet(slot: number, ...stylesheet: Stylesheet): this;
  /** Adds an alternate, such as a feed, after the others. */
  appendAlternate(...alternate: Alternate): this;
  /** Adds an alternate, such as a feed, before the others. */
  prependAlternate(...alternate: Alternate): this;
  /** Adds an alternate, such as a feed, in place of the helpers' earlier ones. */
  setAlternate(...alternate: Alternate): this;
  /** Puts an alternate in a numbered slot, from 0 to 9999, replacing what that slot held. */
  offsetSetAlternate(slot: number, ...alternate: Alternate): this;
}

type Place = Placement | number | undefined;

export function linkHelper(sink: HeadSink, attributes?: Attributes, placement?: Placement): HeadLink {
  const add = (place: Place, given: Attributes): void => {
    const checked = checkAttributes(given);
    if (!checked.rel || !(checked.href || checked.imagesrcset)) {
      throw problem('incomplete-link', `headLink needs rel and href, but got ${JSON.stringify(given)}`);
    }
    sink.add(tagEntry('link', checked, checkPlace(place)));
  };
  const addStylesheet = (
    place: Place,
    href: string,
    media = 'screen',
    conditional?: Stylesheet[2],
    extras?: Attributes,
  ): void => {
    // "!IE" is the one condition that today's browsers meet.
    const isForExplorer = typeof conditional === 'string' && !/^$|^\W*!\s*IE\W*$/.test(conditional);
    if (!isForExplorer) add(place, { rel: 'stylesheet', href, media, ...extras });
  };
  const addAlternate = (place: Place, href: string, type: string, title: string, extras?: Attributes): void =>
    add(place, { rel: 'alternate', href, type, title, ...extras });

  return chain<HeadLink>(sink, {
    ...placed('', add),
    ...placed('Stylesheet', addStylesheet),
    ...placed('Alternate', addAlternate),
    offsetSetStylesheet: addStylesheet,
    offsetSetAlternate: addAlternate,
    headLink(given, place) {
      if (given) add(place, given);
    },
  }).headLink(attributes, placement);
}
