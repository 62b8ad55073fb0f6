import { nothing, type ChildPart } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { headOf } from '../../dispatch/visit/page-head.js';
import { translateFor } from '../../dispatch/visit/visit.js';
import type { HeadSink } from '../../head/chain.js';
import { createLayer, VIEW_ELEMENT, type HeadEntry, type HeadLayer } from '../../head/entry.js';
import { noteHeadCall, noteHeadUse } from '../checks/check-head-use.js';
import { activeVisit, findKernel, rootOf, scope } from '../scope.js';

/** A layer from a connected template. */
export interface ConnectedLayer extends HeadLayer {
  node?: Node;
  /** No view or layout made it, so it is ranked by where its `node` is. */
  isElement?: boolean;
  /** The root of its app, if that is embedded. */
  root?: Node;
}

/** Shared by all apps of a page, because an element may render before its app starts, or outlive it. */
export const connectedLayers = /* @__PURE__ */ new Set<ConnectedLayer>();

export function headChanged(root?: Node): void {
  findKernel(root)?.environment.headChanged?.();
}

/** Keeps one helper call's entries in the head while its template is connected. */
class HeadDirective extends AsyncDirective {
  #layer?: ConnectedLayer;

  // Only a server calls render(): it has no update(), and nothing there is ever disconnected.
  render(layer: HeadLayer): unknown {
    if (__DEV__) noteHeadUse(layer);
    activeVisit().kernel.environment.templateLayers.add(layer);
    return nothing;
  }

  override update(part: ChildPart, [layer]: [HeadLayer]): unknown {
    if (__DEV__) noteHeadUse(layer);
    const isElement = layer.rank === VIEW_ELEMENT;
    // An element keeps its place in the order when it renders again.
    const order = (isElement ? this.#layer?.order : undefined) ?? layer.order;
    const place = { node: part.startNode!, isElement, root: rootOf(scope.place ?? part.startNode) };
    this.#layer = Object.assign(this.#layer ?? {}, layer, { order }, place);
    if (this.isConnected) this.reconnected();
    return nothing;
  }

  protected override reconnected(): void {
    connectedLayers.add(this.#layer!);
    headChanged(this.#layer!.root);
  }

  protected override disconnected(): void {
    connectedLayers.delete(this.#layer!);
    headChanged(this.#layer!.root);
  }
}

const headDirective = /* @__PURE__ */ directive(HeadDirective);

/** The head as a helper sees it: in a view or layout, that of the page being composed. */
function readHead(own?: HeadLayer): HeadEntry[] {
  if (__DEV__ && own) noteHeadUse(own);
  const visit = activeVisit();
  const layers = scope.composition?.layers ?? visit.kernel.environment.templateLayers;
  const others = [...layers].filter((layer) => layer.entries !== own?.entries);
  return headOf(visit, own ? [...others, own] : others);
}

/** A sink whose target is a directive. */
export function templateSink(): HeadSink {
  const { composition } = scope;
  const layer = createLayer(composition?.rank ?? VIEW_ELEMENT);
  composition?.layers.push(layer);
  if (__DEV__) noteHeadCall(layer);
  return {
    target: Object.assign(headDirective(layer), { layer }),
    add: (entry) => void layer.entries.push(entry),
    read: () => readHead(layer),
    translate: (text) => translateFor(activeVisit(), text),
  };
}
