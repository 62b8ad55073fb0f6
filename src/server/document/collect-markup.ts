import type { ThunkedRenderResult } from '@lit-labs/ssr/lib/render-result.js';
import { unwritten } from './bound-properties.js';
import { BOUND_PREFIX } from './field-values.js';

/** The attribute for the value that Lit has just passed over. It stands where Lit would have written its own. */
function takeUnwritten(): string {
  if (!unwritten.current) return '';
  const { property, text } = unwritten.current;
  unwritten.current = undefined;
  return `${BOUND_PREFIX}${property}="${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
}

function collect(pieces: Iterable<unknown>): string {
  let markup = '';
  for (let piece of pieces) {
    while (typeof piece === 'function') piece = piece();
    if (typeof piece === 'string') markup += piece;
    else if (piece === undefined) markup += takeUnwritten();
    else if (Array.isArray(piece)) markup += collect(piece);
    else throw new Error('An element renderer gave a promise, but a page is rendered in one synchronous run');
  }
  return markup;
}

/** Runs Lit's server render to its end, and adds the bound values that it leaves out. */
export function collectMarkup(result: ThunkedRenderResult): string {
  try {
    return collect(result);
  } finally {
    // After an error, a visitor's value must not be left for the next page.
    unwritten.current = undefined;
  }
}
