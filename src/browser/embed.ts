import { ReactiveElement } from 'lit';
import type { Kernel } from '../dispatch/state.js';
import { renderAt, scope } from '../view/scope.js';
import { outletsChanged } from './elements/route-outlet.js';

let isNoting = false;

/** A helper such as `url()` is not told which element calls it, which matters with several apps or pages in a document. */
export function noteWhichElementRenders(): void {
  if (isNoting) return;
  isNoting = true;
  const prototype = ReactiveElement.prototype as object as { performUpdate(this: object): unknown };
  const { performUpdate } = prototype;
  prototype.performUpdate = function () {
    return renderAt(this, () => performUpdate.call(this));
  };
}

/** Makes an app the one that helpers find: under its root, or with none, in the rest of the document. */
export function claimPlace(kernel: Kernel, root: Element | undefined): void {
  if (!root) {
    scope.findKernel = () => kernel;
    return;
  }
  noteWhichElementRenders();
  scope.embedded ??= new WeakMap();
  scope.embedded.set(root, kernel);
  outletsChanged();
}
