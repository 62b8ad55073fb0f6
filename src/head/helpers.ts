import type { HeadSink } from './chain.js';
import type { Attributes, Placement } from './entry.js';
import { linkHelper, type HeadLink } from './link.js';
import { metaHelper, type HeadMeta } from './meta.js';
import { scriptHelper, type HeadScript } from './script.js';
import { titleHelper, type HeadTitle } from './title.js';

/** The head helpers of the app, whose entries stay for good, and of a context, whose entries stay with its page. */
export interface HeadHelpers {
  /** Adds a segment to the title, and gives the helper for further calls. */
  headTitle(text?: string, placement?: Placement): HeadTitle;
  /** Gives the helper that adds `<meta>` tags. */
  headMeta(): HeadMeta;
  /** Adds a `<link>` with these attributes, if any, and gives the helper for further calls. */
  headLink(attributes?: Attributes, placement?: Placement): HeadLink;
  /** Gives the helper that adds scripts and JSON-LD. */
  headScript(): HeadScript;
}

export function headHelpers(sink: Omit<HeadSink, 'target'>): HeadHelpers {
  // Lit renders an empty array as nothing, so these helpers may stand in a template too.
  const fresh = (): HeadSink => ({ ...sink, target: [] });
  return {
    headTitle: (text, placement) => titleHelper(fresh(), text, placement),
    headMeta: () => metaHelper(fresh()),
    headLink: (attributes, placement) => linkHelper(fresh(), attributes, placement),
    headScript: () => scriptHelper(fresh()),
  };
}
