import { LAYOUT, LAYOUT_ELEMENT, VIEW_ELEMENT, type HeadLayer } from '../../head/entry.js';
import { isTitleSegment } from '../../head/title.js';
import type { ConnectedLayer } from '../../view/head/head-directive.js';

const withoutTitle = (layer: HeadLayer): HeadLayer => ({
  ...layer,
  entries: layer.entries.filter((entry) => !isTitleSegment(entry)),
});

/**
 * The head while a dialog is open. The page behind keeps its entries, since it needs its stylesheets. The dialog's
 * title takes the place of that page's own, and the layouts add their segments as usual.
 */
export function mergeWithBehind(own: readonly ConnectedLayer[], behind: readonly HeadLayer[]): HeadLayer[] {
  // The screen knows only the view of the page behind, and takes any other element for part of a layout.
  const inDialog = own.map((layer) => (layer.rank === LAYOUT_ELEMENT ? { ...layer, rank: VIEW_ELEMENT } : layer));
  const hasTitle = inDialog.some(({ entries }) => entries.some(isTitleSegment));
  return [...behind.map((layer) => (hasTitle && layer.rank < LAYOUT ? withoutTitle(layer) : layer)), ...inDialog];
}
