// Follows each of the app's navigations, whoever has started it, to give `router.ready` its promise.
import type { Run } from '../../browser/running-app.js';
import type { Router, RouterLocation } from '../types.js';

/** What the router knows about one navigation, through all of its redirects. */
export interface Navigation {
  /** The browser's URL when the navigation began. */
  addressBefore: string;
  /** Set when the router has started it: what `render` was given beside the path, for the actions' contexts. */
  extras?: object;
  redirectFrom?: string;
  /** The elements have agreed to make way for one of the kit's own routes. */
  mayLeaveTable?: boolean;
  /** Makes `ready` reject. */
  failure?: { readonly error: unknown };
  animation?: Promise<unknown>;
}

export class Navigations {
  readonly #router: Router;
  /** By the signal, which all the visits of a navigation share. */
  readonly #all = new WeakMap<AbortSignal, Navigation>();
  readonly #open = new Map<Run, () => void>();

  constructor(router: Router) {
    this.#router = router;
  }

  of({ signal }: { readonly signal: AbortSignal }): Navigation {
    const navigation = this.#all.get(signal) ?? { addressBefore: location.href };
    this.#all.set(signal, navigation);
    return navigation;
  }

  /** Takes in the runs that are under way now, and gives those that have ended since the last call. */
  follow(runs: ReadonlySet<Run>): Run[] {
    for (const run of runs) if (!this.#open.has(run)) this.#router.ready = this.#outcomeOf(run);
    const ended = [...this.#open.keys()].filter((run) => !runs.has(run));
    for (const run of ended) {
      this.#open.get(run)?.();
      this.#open.delete(run);
    }
    return ended;
  }

  async #outcomeOf(run: Run): Promise<RouterLocation> {
    const navigation = this.of(run);
    await new Promise<void>((resolve) => this.#open.set(run, resolve));
    await navigation.animation;
    if (navigation.failure) throw navigation.failure.error;
    return this.#router.location;
  }
}
