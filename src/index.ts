export * from './routing/index.js';

export type { Attributes, Placement } from './head/entry.js';
export type { HeadLink } from './head/link.js';
export type { HeadMeta } from './head/meta.js';
export type { HeadScript } from './head/script.js';
export type { HeadStyle } from './head/style.js';
export type { HeadTitle } from './head/title.js';

export type { Application } from './dispatch/api/application.js';
export type { Controllers, ErrorInfo, Module } from './dispatch/api/config.js';
export type { Context, Layout } from './dispatch/api/context.js';
// A project that emits declarations must be able to name these in the type of its route table.
export type { OwnContext, PropsContext } from './dispatch/api/page-types.js';
export { controllersFrom } from './dispatch/app/controllers-from.js';
export type { CurrentRoute } from './dispatch/api/current-route.js';
export { defineModule } from './dispatch/app/define-module.js';
export type { AppEvent } from './dispatch/api/events.js';
export { logNavigations } from './dispatch/app/log-navigations.js';
export type { Config, Events, FactoryContext, Helpers, Services } from './dispatch/api/registries.js';
export { HttpError, type ActionResult, type Forward, type Redirect, type View } from './dispatch/api/results.js';

export { basePath } from './view/helpers/base-path.js';
export { cdn } from './view/helpers/cdn.js';
export { currentRoute } from './view/helpers/current-route.js';
export { cycle } from './view/helpers/cycle.js';
export { flashMessenger } from './view/flash/flash-messenger.js';
export { headLink } from './view/head/head-link.js';
export { headMeta } from './view/head/head-meta.js';
export { headScript, inlineScript } from './view/head/head-script.js';
export { headStyle } from './view/head/head-style.js';
export { headTitle } from './view/head/head-title.js';
export { helper } from './view/helpers/helper.js';
export { hreflang } from './view/head/hreflang.js';
export { paginationControl } from './view/helpers/pagination-control.js';
export { placeholder } from './view/head/placeholder.js';
export { bodyAttributes, htmlAttributes } from './view/head/root-attributes.js';
export { responseHeaders } from './view/helpers/response-headers.js';
export { serverUrl } from './view/helpers/server-url.js';
export { translate } from './view/helpers/translate.js';
export { url } from './view/helpers/url.js';
export { webLink } from './view/head/web-link.js';

export { createApp, type App } from './browser/create-app.js';
export { currentApp } from './browser/current-app.js';
export { closeDialog, dialogs } from './browser/dialogs/dialogs.js';
export { keepAlive } from './browser/keep-alive/keep-alive.js';
export { hashHistory } from './browser/history/hash-history.js';
export type { RouteHistory } from './browser/history/histories.js';
export { memoryHistory } from './browser/history/memory-history.js';
export { sharedHistory } from './browser/history/shared-history.js';
export type { AppConfig, NavigateOptions, NavigationResult, Transition } from './browser/options.js';
export { pendingUrl } from './browser/pending.js';
export { progressBar } from './browser/progress-bar.js';
export { routeLink } from './browser/links/route-link-directive.js';
// Not `export type`, which lit-analyzer does not count as importing an element.
export { type RouteLink } from './browser/elements/route-link.js';
export { type RouteOutlet } from './browser/elements/route-outlet.js';
export { viewTransition } from './browser/view-transition.js';
