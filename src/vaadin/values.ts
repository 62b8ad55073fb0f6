// The public types that do not depend on a route table.

export type MaybePromise<Value> = Value | Promise<Value>;

/** One value of a parameter. */
export type PrimitiveParamValue = string | number | null;
/** A repeated parameter, such as `:path+`, is a list. */
export type ParamValue = PrimitiveParamValue | readonly PrimitiveParamValue[];
/** Parameters by name, and unnamed groups by number. */
export type IndexedParams = { readonly [name: string]: ParamValue };
/** The values for a pattern. A list fills its unnamed groups. */
export type Params = IndexedParams | ParamValue[];

/** A place to go to. */
export interface ResolveContext {
  readonly pathname: string;
  readonly search?: string;
  readonly hash?: string;
  readonly redirectFrom?: string;
}

/** A redirect: its pattern, the values to fill that with, and the path that it came from. */
export interface RedirectContextInfo {
  readonly pathname: string;
  readonly params: IndexedParams;
  readonly from: string;
}

/** What `commands.redirect` gives. */
export interface RedirectResult {
  readonly redirect: RedirectContextInfo;
}

/** What `commands.prevent` gives. */
export interface PreventResult {
  readonly cancel: true;
}

/** The results that decide what a route does. */
export type ActionValue = HTMLElement | RedirectResult | PreventResult;
/** What an action may return. With nothing, the route's other options apply. */
export type ActionResult = ActionValue | null | undefined | void;

/** The commands of `onBeforeLeave`. A command has an effect only when it is returned. */
export interface PreventCommands {
  /** Stays on the current page. The navigation fails when there is none. */
  prevent(): PreventResult;
}

/** The commands of `onBeforeEnter`. */
export interface PreventAndRedirectCommands extends PreventCommands {
  /** Goes to another path under the base, which may use the current parameters. */
  redirect(path: string): RedirectResult;
}

/** The commands of an action. */
export interface Commands extends PreventAndRedirectCommands {
  /** Makes a page element, as the `component` option does. */
  component<Tag extends string>(
    tag: Tag,
  ): Tag extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Tag] : HTMLElement;
}

/** `onAfterEnter` and `onAfterLeave` have no commands. */
export type EmptyCommands = Record<never, never>;

/** Class names to use in place of `entering` and `leaving`. */
export interface AnimateCustomClasses {
  readonly enter?: string;
  readonly leave?: string;
}

/** A source of navigations, for `Router.setTriggers`. */
export interface NavigationTrigger {
  /** Starts listening. */
  activate(): void;
  /** Stops listening. */
  inactivate(): void;
}
