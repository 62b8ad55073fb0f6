import type { Context } from './context.js';
import type { Events, MemberOf, NameIn } from './registries.js';
import type { Template, View } from './results.js';

type LifecycleEventName = 'bootstrap' | 'route' | 'dispatch' | 'render' | 'finish' | 'dispatch.error' | 'render.error';
export type CustomEventName = NameIn<Events>;
// `& {}` keeps the lifecycle's names among an editor's suggestions while any string is allowed.
export type EventName = LifecycleEventName | '*' | (CustomEventName & {});
export type EventData<Type> = MemberOf<Events, Type>;

/** What a listener is given: the navigation's context, and the event's own members. */
export interface AppEvent<Type extends string = string> extends Context {
  readonly type: Type extends '*' ? string : Type;
  /** The view, once there is one. A listener may replace it. */
  result: View | Template | undefined;
  /** What was thrown, once the navigation has failed. */
  readonly error: unknown;
  /** What `trigger` was given. */
  readonly data: EventData<Type>;
  /** Skips this event's remaining listeners. The navigation goes on. */
  stopPropagation(): void;
}

export interface ListenerOptions {
  /** Higher runs first: 0 by default. For `dispatch`, negative runs after the action. */
  readonly priority?: number;
  /** Runs only for this module's routes and controllers. */
  readonly module?: string;
  /** Runs only for the controller of this name, however a URL spells it. */
  readonly controller?: string;
}
