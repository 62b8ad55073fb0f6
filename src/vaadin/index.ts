import { VaadinRouter } from './router.js';
import type { Router as RouterInstance, RouterOptions } from './types.js';
import type { NavigationTrigger, ResolveContext } from './values.js';

/** A router that has Vaadin Router's API. */
export type Router<R extends object = object, C extends object = object> = RouterInstance<R, C>;

/**
 * Takes the place of `Router` from `@vaadin/router`.
 *
 * @example
 * const router = new Router(document.querySelector('main'));
 * router.setRoutes([{ path: '/users/:id', component: 'user-page' }]);
 */
export const Router = VaadinRouter as unknown as {
  new <R extends object = object, C extends object = object>(
    outlet?: Element | DocumentFragment | null,
    options?: RouterOptions<R, C>,
  ): Router<R, C>;
  /** Asks the routers to navigate, and tells at once whether one of them has taken the path. */
  go(target: string | ResolveContext): boolean;
  /** Chooses what starts navigations, for all routers. By default that is both of `DEFAULT_TRIGGERS`. */
  setTriggers(...triggers: readonly NavigationTrigger[]): void;
};

export { DEFAULT_TRIGGERS } from './triggers.js';
export type * from './older-types.js';
export type {
  ChainItem,
  ChildrenCallback,
  NextResult,
  ResolutionError,
  Route,
  RouteChildrenContext,
  RouteContext,
  RouterLocation,
  RouterOptions,
  VaadinRouterErrorEvent,
  VaadinRouterGoEvent,
  VaadinRouterLocationChangedEvent,
  WebComponentInterface,
} from './types.js';
export type {
  ActionResult,
  ActionValue,
  AnimateCustomClasses,
  Commands,
  EmptyCommands,
  IndexedParams,
  NavigationTrigger,
  Params,
  ParamValue,
  PreventAndRedirectCommands,
  PreventCommands,
  PreventResult,
  PrimitiveParamValue,
  RedirectContextInfo,
  RedirectResult,
  ResolveContext,
} from './values.js';
