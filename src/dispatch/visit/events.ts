import type { AppEvent, ListenerOptions } from '../api/events.js';
import { isView, raise, type Template, type View } from '../api/results.js';
import type { Listener, Visit } from '../state.js';
import { checkGuardAnswer } from './check-guard-answer.js';
import { contextOf } from './context.js';
import { dispatchParamsOf, namespaceOf } from './current-route.js';

/** The view that a step ends with, or `false` when a `route` listener refuses entry. */
export type StepResult = View | Template | false | undefined;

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

const plainName = (name: string): string => `\\${name.replace(/^\\|[-_.]|controller$/gi, '')}`.toLowerCase();

/** Under a namespace, many spellings lead to one controller: `index`, `Index`, `Admin\Controller\IndexController`. */
export function isSpellingOf(controller: string, name: string): boolean {
  return controller === name || (controller.includes('\\') && plainName(controller).endsWith(plainName(name)));
}

export function listenersFor(visit: Visit, type: string): Listener[] {
  const { kernel, target } = visit;
  if (!kernel.listeners.length) return [];
  const params = dispatchParamsOf(visit);
  // All count as the module: the controller's own, so that no other route can reach it past its guard, and the route's.
  const modules = [undefined, target?.module, namespaceOf(target?.name), params?.module];
  const controllers = [undefined, params?.controller];
  return kernel.listeners.filter(
    (listener) =>
      [type, '*'].includes(listener.type) &&
      modules.includes(listener.module) &&
      (controllers.includes(listener.controller) || (target && isSpellingOf(target.name, listener.controller!))),
  );
}

function eventFor(visit: Visit, queue: Listener[], members: Partial<AppEvent>): AppEvent {
  return {
    ...contextOf(visit),
    error: visit.page.failure?.error,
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
    if (__DEV__ && type === 'route') checkGuardAnswer(visit, listener.run, returned);
    if (isView(returned) || (returned === false && type === 'route')) return returned;
    result = raise(event.result);
    if (result && action) return result;
  }
}
