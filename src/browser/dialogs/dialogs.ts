import type { Module } from '../../dispatch/api/config.js';
import type { Context } from '../../dispatch/api/context.js';
import { defineModule } from '../../dispatch/app/define-module.js';
import { kernels } from '../../dispatch/app/kernel.js';
import type { Kernel, LayoutSlot, Visit } from '../../dispatch/state.js';
import type { OwnedContext } from '../../dispatch/visit/context.js';
import { findKernel } from '../../view/scope.js';
import { findPagesByPlace } from '../page-places.js';
import { runningApps } from '../running-app.js';
import { dialogRouteIn } from './base.js';
import { nativeFrame } from './container.js';
import { DialogOverlay } from './overlay.js';

declare module '../../routing/definition.js' {
  interface RouteExtensions {
    /**
     * Opens this route and its descendants over the page that the user is on. After a deep link or a reload, and on a
     * server, it is an ordinary page. It needs `dialogs()` in the app's modules.
     */
    readonly dialog?: boolean;
  }
}

type Frame = (content: unknown, context: Context) => unknown;

/** The page behind has the layouts and the parent elements already, so a dialog has only those from its own route down. */
function slotsInDialog(visit: Visit, slots: LayoutSlot[], frame: Frame): LayoutSlot[] {
  const top = dialogRouteIn(visit.chain);
  // A function with no parameters would be taken for an import.
  const layout: Frame = (content, context) => frame(content, context);
  return [{ layout }, ...slots.filter(({ route }) => top && route?.chain.includes(top))];
}

function showDialogs(kernel: Kernel, frame: Frame): void {
  const { hooks, app } = kernel;
  const overlay = new DialogOverlay(kernel);
  const visitOf = (context: Context): Visit => (context as OwnedContext).owner.visit;
  findPagesByPlace();
  hooks.overlay = overlay;
  hooks.covers = (left, next) => overlay.takeOver(left, next);
  hooks.arrangeHead = (visit, layers) => overlay.arrangeHead(visit, layers);
  (hooks.arrangeSlots ??= []).push((visit, slots) => (visit.isDialog ? slotsInDialog(visit, slots, frame) : slots));
  app.on('route', (event) => overlay.planner.decide(visitOf(event)), { priority: Infinity });
  app.on('dispatch', (event) => overlay.reuseLoads(visitOf(event)), { priority: Infinity });
  hooks.ended.add(() => runningApps.get(kernel)?.runs.size || overlay.open?.stayOpen());
  hooks.stopped.add(() => overlay.stop());
}

/**
 * The module that opens `dialog` routes over the current page, in a native `<dialog class="route-dialog">`. Escape,
 * Back and `closeDialog()` close the dialog, and Forward opens it again.
 *
 * @example
 * const routes = defineRoutes({ photo: { path: '/photos/:id', import: () => import('./photo.js'), dialog: true } });
 * createApp({ routes, modules: [dialogs()] });
 */
export function dialogs({
  frame = nativeFrame,
}: {
  /**
   * Wraps the content of each dialog. The kit opens a `<dialog>` at the top of this template as a modal. Any other
   * element must open itself, and call `closeDialog()` when the user dismisses it.
   */
  readonly frame?: (content: unknown, context: Context) => unknown;
} = {}): Module {
  return defineModule({
    name: 'dialogs',
    onBootstrap(app) {
      const kernel = kernels.get(app) as Kernel;
      // A server cannot see history state, so there every route is an ordinary page.
      if (kernel.environment.dataChanged) showDialogs(kernel, frame);
    },
  });
}

/**
 * Closes the open dialog, and any dialogs that led to it, once its blockers agree. With no dialog open it does nothing.
 * In an embedded app, pass the event or an element of that app.
 *
 * @example html`${context.isDialog ? html`<button @click=${closeDialog}>Close</button>` : nothing}`
 */
export function closeDialog(from?: Event | Node): void {
  const place = from instanceof Event ? from.composedPath()[0] : from;
  const overlay = findKernel(place)?.hooks.overlay as DialogOverlay | undefined;
  overlay?.open?.close();
}
