import { problem } from '../diagnostics/problem.js';
import type { HeadEntry, Placement } from './entry.js';

/** Where a helper's entries go: to the app, to an action's page or to a template. */
export interface HeadSink {
  /** The object that gets the helper's methods. Lit renders it as nothing. */
  readonly target: object;
  /** Must return nothing: a helper hands on what its commands return. */
  add(entry: HeadEntry): void;
  /** The head as it stands, with the entries added so far. */
  read(): HeadEntry[];
  translate(text: string): string;
}

/** A helper's methods as they are written. `chain` makes those that return nothing return the helper. */
export type Commands<Helper> = {
  [Name in keyof Helper]?: Helper[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Result extends string ? Result : void
    : never;
};

export function chain<Helper>({ target }: Pick<HeadSink, 'target'>, commands: Commands<Helper>): Helper {
  for (const [name, command] of Object.entries(commands) as [string, (...args: unknown[]) => unknown][])
    (target as Record<string, unknown>)[name] = (...args: unknown[]) => command(...args) ?? target;
  return target as Helper;
}

/** Makes `append…`, `prepend…` and `set…` from one function that takes the placement first. */
export function placed<Args extends unknown[]>(
  suffix: string,
  add: (place: Placement, ...args: Args) => void,
): Record<string, (...args: Args) => void> {
  return {
    [`append${suffix}`]: (...args) => add('APPEND', ...args),
    [`prepend${suffix}`]: (...args) => add('PREPEND', ...args),
    [`set${suffix}`]: (...args) => add('SET', ...args),
  };
}

const LAST_SLOT = 9999;

export function checkPlace<Place extends HeadEntry['place']>(place: Place): Place {
  const isSlot = Number.isInteger(place) && (place as number) >= 0 && (place as number) <= LAST_SLOT;
  if (isSlot || [undefined, 'APPEND', 'PREPEND', 'SET'].includes(place as string)) return place;
  throw problem('bad-placement', `"${place}" is no placement`);
}
