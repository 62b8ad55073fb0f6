// Development only. An imported head helper does its work by being rendered, so as a statement it does nothing.
import { callerNames } from '../../diagnostics/callers.js';
import { warn } from '../../diagnostics/problem.js';
import { callingAction } from '../../dispatch/stages/check-action.js';
import type { Visit } from '../../dispatch/state.js';
import type { HeadLayer } from '../../head/entry.js';
import { findKernel, scope } from '../scope.js';

/** The methods of an element in which a template is rendered at once, if at all. */
const LIFECYCLE = ['connectedCallback', 'performUpdate'];
/** A page may hold any amount of data. Past this many objects, its helpers are taken to be used. */
const MAX_SEARCHED = 100_000;

/** The layers that a visit's action, view or layout has made, until that one's content is checked. */
const unchecked = /* @__PURE__ */ new WeakMap<Visit, HeadLayer[]>();
const used = /* @__PURE__ */ new WeakSet<HeadLayer>();
const reportedInElements = /* @__PURE__ */ new WeakSet<object>();

const isIdle = (layer: HeadLayer): boolean => layer.entries.length > 0 && !used.has(layer);

function report(place: string, { entries: [entry] }: HeadLayer): void {
  const list = entry!.list.replace('placeholder content', 'placeholder');
  warn('unused-head-helper', `A helper called ${place} is in no template, so its entry (${list}) is lost`);
}

/** Call it when a helper is rendered, or read from. */
export function noteHeadUse(layer: HeadLayer): void {
  used.add(layer);
}

export function noteHeadCall(layer: HeadLayer): void {
  const kernel = findKernel();
  const visit = scope.composition?.visit ?? callingAction(kernel)?.visit;
  if (visit) return void unchecked.set(visit, [...(unchecked.get(visit) ?? []), layer]);
  if (!kernel || typeof document === 'undefined' || !callerNames().some((name) => LIFECYCLE.includes(name))) return;
  setTimeout(() => {
    // An element makes the same slip at every render.
    if (!isIdle(layer) || reportedInElements.has(kernel.current)) return;
    reportedInElements.add(kernel.current);
    report('by an element', layer);
  });
}

/** Templates, directives, lists and a placeholder's content are all plain objects and arrays. */
function isPlain(value: unknown): value is object {
  return Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
}

/** Warns of the helpers that were called for a view's or a layout's content, but are not in it. */
export function checkHeadUse(visit: Visit, content: unknown): void {
  const missing = new Set<unknown>(unchecked.get(visit)?.filter(isIdle));
  unchecked.delete(visit);
  // The view is not that of the action.
  if (visit.page.failure)
    for (const layer of missing) if (!scope.composition?.layers.includes(layer as HeadLayer)) missing.delete(layer);
  const reached = new Set([content]);
  for (const value of reached) {
    missing.delete(value);
    if (!missing.size || reached.size > MAX_SEARCHED) return;
    const members =
      value instanceof Set
        ? value
        : isPlain(value)
          ? Object.values(Object.getOwnPropertyDescriptors(value)).map((member) => member.value as unknown)
          : [];
    for (const member of members) if (typeof member === 'object') reached.add(member);
  }
  for (const layer of missing) report(`for ${visit.url.pathname}`, layer as HeadLayer);
}
