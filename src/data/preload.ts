import type { App } from '../browser/create-app.js';
import { bootstrap } from '../dispatch/app/kernel.js';
import { preloadCode } from '../dispatch/stages/preload.js';
import { enterSubtrees } from '../dispatch/stages/enter-subtrees.js';
import { runGuards } from '../dispatch/stages/guards.js';
import type { Kernel } from '../dispatch/state.js';
import { resolveTarget } from '../dispatch/visit/url-builder.js';
import { createVisit } from '../dispatch/visit/visit.js';
import { runPipeline, type Host } from '../pipeline/pipeline.js';
import { withoutFragment } from '../routing/parse-url.js';
import { watchIntent } from './intent.js';

declare module '../routing/definition.js' {
  interface RouteExtensions {
    /** `false` keeps `dataCache` from running this route and its descendants ahead. A GET action with an effect needs it. */
    readonly preload?: boolean;
  }
}

/** The first outcome ends it, so nothing is composed, followed or reported. */
const runOnly = { endsAt: () => true } as unknown as Host;

/** Has preloading run a URL's guards, loads and action, for what they put in the cache. */
export function preloadData(kernel: Kernel): void {
  const { hooks } = kernel;
  const onIntent = watchIntent(kernel);
  let controller = new AbortController();

  // After a write, such as a sign-out, a guard that has let a preload pass might refuse it.
  function abortAll(): void {
    controller.abort();
    controller = new AbortController();
  }
  hooks.invalidated.add(abortAll);
  hooks.stopped.add(abortAll);

  hooks.preload = async (target, intent) => {
    if (intent) return onIntent(intent);
    try {
      const url = resolveTarget(kernel.current, target);
      if (withoutFragment(url) === withoutFragment((kernel.app as App).pending ?? kernel.current.url)) return;
      const visit = createVisit(kernel, { url, signal: controller.signal, isPreload: true });
      await bootstrap(kernel);
      const isKeptOut = (): boolean => visit.chain.some(({ definition }) => definition.preload === false);
      // A route inside a lazy subtree may say `preload: false`, so the subtree must load first.
      const guardsAnswer = await enterSubtrees(visit, () => !isKeptOut() && runGuards(visit));
      if (guardsAnswer !== undefined) return;
      await (isKeptOut() ? preloadCode(kernel, target) : runPipeline({ visit }, runOnly));
    } catch {
      // The navigation itself will try again, and report it.
    }
  };
}
