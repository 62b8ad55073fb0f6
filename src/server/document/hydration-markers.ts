// Makes the comments of @lit-labs/ssr those that the browser's render of the same page expects.
import { BOUND_MARK, LIT_MARKER } from '../../hydrate/marks.js';
import type { TreeChild } from '../tree.js';

/** A server renders the view as the middle one of three parts, to learn its extent. The browser renders it alone. */
const AROUND_VIEW =
  /<!--lit-part--><!--lit-part [^>]*--><!--lit-view-start--><!--\/lit-part-->|<!--lit-part [^>]*--><!--lit-view-end--><!--\/lit-part--><!--\/lit-part-->/g;

/** Lit's comment for an element with bindings, and the start of that element's tag. */
const BOUND_TAG = /<!--lit-node \d+--><[^\s/>]+/g;

const MARKERS = /<!--lit-part [^>]*--><!--lit-region-->|<!--(\/?)lit-(part|node)\b[^>]*-->/g;

/** The browser fills a `placeholder` region after the render, so to hydration a region is one part with no structure. */
function flattenRegions(markup: string): string {
  let depth = 0;
  return markup.replace(MARKERS, (marker, slash?: string, kind?: string) => {
    if (!depth) {
      depth = kind ? 0 : 1;
      return kind ? marker : '<!--lit-part-->';
    }
    if (kind !== 'node') depth += slash ? -1 : 1;
    return depth ? '' : marker;
  });
}

export function alignMarkers(markup: string): string {
  const asInBrowser = markup.replace(AROUND_VIEW, '');
  const flattened = asInBrowser.includes('<!--lit-region-->') ? flattenRegions(asInBrowser) : asInBrowser;
  return flattened.replace(BOUND_TAG, `$& ${BOUND_MARK}`);
}

/** Hides the comments of an element that renders into itself from the template around it. */
export function numberMarkers(nodes: readonly TreeChild[], number: number): void {
  for (const node of nodes) {
    if ('data' in node && LIT_MARKER.test(node.data)) node.data = `${number}:${node.data}`;
    // A shadow root's comments are in its template's content, so they stay as they are.
    else if ('childNodes' in node) numberMarkers(node.childNodes, number);
  }
}
