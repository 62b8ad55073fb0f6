export * from './routing/index.js';

export type { Attributes, Placement } from './head/entry.js';
export type { HeadLink } from './head/link.js';
export type { HeadMeta } from './head/meta.js';
export type { HeadScript } from './head/script.js';
export type { HeadStyle } from './head/style.js';
export type { HeadTitle } from './head/title.js';

export type { Application } from './dispatch/application.js';
export type { Controllers, ErrorInfo, Layout, Module } from './dispatch/config.js';
export type { Context } from './dispatch/context.js';
export { controllersFrom } from './dispatch/controllers-from.js';
export type { CurrentRoute } from './dispatch/current-route.js';
export { defineModule } from './dispatch/define-module.js';
export type { AppEvent } from './dispatch/events.js';
export { logNavigations } from './dispatch/log-navigations.js';
export type { Config, Events, FactoryContext, Helpers, Services } from './dispatch/registries.js';
export { HttpError, type ActionResult, type Forward, type Redirect, type View } from './dispatch/results.js';

export { basePath } from './view/base-path.js';
export { cdn } from './view/cdn.js';
export { currentRoute } from './view/current-route.js';
export { cycle } from './view/cycle.js';
export { headLink } from './view/head-link.js';
export { headMeta } from './view/head-meta.js';
export { headScript, inlineScript } from './view/head-script.js';
export { headStyle } from './view/head-style.js';
export { headTitle } from './view/head-title.js';
export { helper } from './view/helper.js';
export { hreflang } from './view/hreflang.js';
export { placeholder } from './view/placeholder.js';
export { bodyAttributes, htmlAttributes } from './view/root-attributes.js';
export { serverUrl } from './view/server-url.js';
export { translate } from './view/translate.js';
export { url } from './view/url.js';

export { createApp, type App } from './browser/create-app.js';
export { currentApp } from './browser/current-app.js';
export { hashHistory, memoryHistory, type RouteHistory } from './browser/histories.js';
export type { AppConfig, NavigateOptions, NavigationResult, Transition } from './browser/options.js';
export { pendingUrl } from './browser/pending.js';
export { progressBar } from './browser/progress-bar.js';
export type { RouteLink } from './browser/route-link.js';
export type { RouteOutlet } from './browser/route-outlet.js';
export { viewTransition } from './browser/view-transition.js';
