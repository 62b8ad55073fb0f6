import { ACTION, LAYOUT, LAYOUT_ELEMENT, VIEW_ELEMENT, type HeadLayer } from '../../head/entry.js';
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
  const covered = behind.map((layer) => {
    if (layer.rank >= LAYOUT) return layer;
    // The page's own layers keep their order, but all apply before the dialog's action, whose entries must win.
    return { ...(hasTitle ? withoutTitle(layer) : layer), rank: (layer.rank / LAYOUT) * ACTION };
  });
  return [...covered, ...inDialog];
}
