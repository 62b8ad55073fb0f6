import type { Visit } from '../../dispatch/state.js';
import { stickyParamsOf } from '../../dispatch/visit/url-builder.js';
import { rootOf } from '../../view/scope.js';
import type { RunningApp } from '../running-app.js';

/** A link that follows the page on show, and says how it is to be followed. */
export interface LiveLink extends HTMLElement {
  readonly replace?: boolean;
  readonly keepScroll?: boolean;
  readonly keepFocus?: boolean;
  followPage(visit: Visit, haveSharedInputsChanged: boolean): void;
}

/** Those of all apps: a link may connect before its app exists. */
export const connectedLinks = /* @__PURE__ */ new Set<LiveLink>();

/** A template makes a new object on each render; a link changes only when its contents do. */
export function contentsOf(value: unknown): string {
  return JSON.stringify(value instanceof URLSearchParams ? [...value] : value);
}

/** Re-renders the app's links whose URL or state differs on the page on show. */
export function updateLinks(app: RunningApp): void {
  const { router, page } = app.kernel;
  const inputs = contentsOf([router.revision, router.defaultParams, stickyParamsOf(page)]);
  for (const link of connectedLinks)
    if (rootOf(link) === app.config.root) link.followPage(page, inputs !== app.linkInputs);
  app.linkInputs = inputs;
}
