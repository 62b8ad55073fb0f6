// Development only. Tells an action's own calls from those of the elements and handlers that run while it awaits.
import { callerNames } from '../../diagnostics/callers.js';
import type { Action, Kernel, Visit } from '../state.js';

export interface RunningAction {
  readonly visit: Visit;
  /** The name of its function. */
  readonly name: string;
}

const unfinished = /* @__PURE__ */ new WeakMap<Kernel, Set<RunningAction>>();
/** The action that has not reached its first `await` yet. */
let starting: RunningAction | undefined;

/** Wraps an action so that `callingAction` can find it. */
export function watchAction(visit: Visit, action: Action): Action {
  return (context) => {
    const running = { visit, name: action.name.replace('bound ', '') };
    const all = unfinished.get(visit.kernel) ?? new Set();
    const finish = (): void => void all.delete(running);
    starting = running;
    try {
      const result = action(context);
      if (result instanceof Promise) {
        unfinished.set(visit.kernel, all.add(running));
        result.then(finish, finish);
      }
      return result;
    } finally {
      starting = undefined;
    }
  };
}

/** Whether the action of a form or of `submit()` is running. */
export function isSubmitting(kernel: Kernel): boolean {
  return [starting, ...(unfinished.get(kernel) ?? [])].some((running) => running && running.visit.method !== 'GET');
}

/** The action that the caller is in, where that is certain. After an `await`, only the call stack can tell. */
export function callingAction(kernel: Kernel | undefined): RunningAction | undefined {
  const all = kernel && unfinished.get(kernel);
  if (starting || !all?.size) return starting;
  const callers = callerNames();
  const found = [...all].filter(({ name }) => callers.includes(name));
  return found.length === 1 ? found[0] : undefined;
}
