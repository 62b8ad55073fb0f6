import { html, type TemplateResult } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { LAYOUT_ELEMENT, VIEW_ELEMENT, type HeadLayer } from '../../head/entry.js';
import type { ViewWrapper } from '../../view/compose.js';

class CallDirective extends Directive {
  render(mark: TemplateResult, callback: () => void): unknown {
    callback();
    return mark;
  }
}

/** Calls back when rendering gets to this place, and leaves a comment there. */
const whenReached = /* @__PURE__ */ directive(CallDirective);

export interface ViewExtent {
  readonly wrapView: ViewWrapper;
  /** After rendering, gives the layers of the elements outside the view their rank. */
  rankLayers(): void;
}

/** A server renders in document order, so the view's layers are those added between its start and its end. */
export function trackViewExtent(layers: ReadonlySet<HeadLayer>): ViewExtent {
  let start = 0;
  let end = 0;
  return {
    wrapView(content) {
      start = end = 0;
      return [
        whenReached(html`<!--lit-view-start-->`, () => (start = layers.size)),
        content,
        whenReached(html`<!--lit-view-end-->`, () => (end = layers.size)),
      ];
    },
    rankLayers() {
      for (const [index, layer] of [...layers].entries()) {
        if (layer.rank === VIEW_ELEMENT && (index < start || index >= end)) layer.rank = LAYOUT_ELEMENT;
      }
    },
  };
}
