// The names that Vaadin Router 1 had, and that version 2 still exports.
import type { ChildrenCallback, Route, RouteContext, WebComponentInterface } from './types.js';

/** The older name of `RouteContext`. */
export type Context = RouteContext;
/** The type of a route's `action`. */
export type ActionFn = NonNullable<Route['action']>;
/** The older name of `ChildrenCallback`. */
export type ChildrenFn = ChildrenCallback;
/** An element that an action returns. */
export type ComponentResult = HTMLElement;

/** An element that has `onBeforeEnter`. */
export interface BeforeEnterObserver extends Required<Pick<WebComponentInterface, 'onBeforeEnter'>> {}
/** An element that has `onBeforeLeave`. */
export interface BeforeLeaveObserver extends Required<Pick<WebComponentInterface, 'onBeforeLeave'>> {}
/** An element that has `onAfterEnter`. */
export interface AfterEnterObserver extends Required<Pick<WebComponentInterface, 'onAfterEnter'>> {}
/** An element that has `onAfterLeave`. */
export interface AfterLeaveObserver extends Required<Pick<WebComponentInterface, 'onAfterLeave'>> {}
