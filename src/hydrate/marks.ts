// What a server writes into a page for hydration, besides Lit's own comments.

/** The attribute of the `<script type="application/json">` that holds the data. */
export const DATA_MARK = 'data-hydration';

/** The attribute of each element that one of Lit's `lit-node` comments stands for. */
export const BOUND_MARK = 'data-lit-node';

/** The attribute of an element that no template knows of: a link for crawlers, or the blank option of a select. */
export const STAND_IN_MARK = 'data-stand-in';

/** One of Lit's comments. */
export const LIT_MARKER = /^\/?lit-(part|node)\b/;

/**
 * An element that renders into itself has its comments numbered, as `7:lit-part`. Lit would otherwise take them for
 * those of the template around the element.
 */
export const NUMBERED_MARKER = /^(\d+:)(\/?)lit-(part|node)\b/;
