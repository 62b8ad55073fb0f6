import { checkGuardAnswer } from '../app/check-listener.js';
import { contextOf, type Context } from './context.js';
import type { Events, MemberOf, NameIn } from '../api/registries.js';
import { isView, raise, type Template, type View } from '../api/results.js';
import type { Visit } from './visit.js';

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
  /** Higher runs first: 0 unless said. For `dispatch`, negative runs after the action. */
  readonly priority?: number;
  /** Runs only for this module's routes and controllers. */
  readonly module?: string;
  /** Runs only for the controller of this name. */
  readonly controller?: string;
}

export interface Listener extends ListenerOptions {
  readonly type: string;
  readonly priority: number;
  readonly run: (event: AppEvent) => unknown;
}

/** The view that a step ends with, or `false` when a `route` listener refuses entry. */
type StepResult = View | Template | false | undefined;

export function addListener(
  listeners: Listener[],
  type: string,
  run: Listener['run'],
  options?: ListenerOptions,
): () => void {
  const listener = { ...options, priority: options?.priority ?? 0, type, run };
  listeners.push(listener);
  listeners.sort((a, b) => b.priority - a.priority);
  return () => {
    if (listeners.includes(listener)) listeners.splice(listeners.indexOf(listener), 1);
  };
}

export function listenersFor({ kernel, target, dispatched }: Visit, type: string): Listener[] {
  // Both count as the module: the controller's owner, so that no other route can reach it past its guard, and the route's.
  const modules = [undefined, target?.module, dispatched?.params.module];
  const controllers = [undefined, target?.name, dispatched?.params.controller];
  return kernel.listeners.filter(
    (listener) =>
      [type, '*'].includes(listener.type) &&
      modules.includes(listener.module) &&
      controllers.includes(listener.controller),
  );
}

function eventFor(visit: Visit, queue: Listener[], members: Partial<AppEvent>): AppEvent {
  return {
    ...contextOf(visit),
    error: visit.failure?.error,
    stopPropagation: () => void queue.splice(0),
    ...members,
  } as AppEvent;
}

/** Runs the listeners of an event whose listeners decide nothing. */
export async function notify(visit: Visit, type: string, data?: unknown): Promise<void> {
  const queue = listenersFor(visit, type);
  while (queue.length) await queue.shift()!.run(eventFor(visit, queue, { type, data }));
}

/** Runs the listeners of a step until one of them ends it. `action` runs between priorities 0 and -1. */
export async function runStep(
  visit: Visit,
  type: string,
  result?: View | Template,
  action?: () => Promise<View | Template>,
): Promise<StepResult> {
  const queue = listenersFor(visit, type);
  for (;;) {
    visit.signal.throwIfAborted();
    if (action && !(queue[0] && queue[0].priority >= 0)) {
      result = await action();
      action = undefined;
      continue;
    }
    const listener = queue.shift();
    if (!listener) return result;
    const event = eventFor(visit, queue, { type, result });
    const returned = raise(await listener.run(event));
    if (__DEV__ && type === 'route') checkGuardAnswer(returned);
    if (isView(returned) || (returned === false && type === 'route')) return returned;
    result = raise(event.result);
    if (result && action) return result;
  }
}
