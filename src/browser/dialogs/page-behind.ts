// Running the page behind a dialog. It goes through the same pipeline as any page, but writes no history.
import type { Visit } from '../../dispatch/state.js';
import { createVisit } from '../../dispatch/visit/visit.js';
import type { Outcome } from '../../pipeline/outcome.js';
import { runPipeline, type Host } from '../../pipeline/pipeline.js';
import type { ComposedPage } from '../../view/compose.js';
import type { RunningApp } from '../running-app.js';

/** A page that is ready to be rendered. Whoever has asked for it must render it or dispose of it. */
export interface ReadyPage {
  readonly visit: Visit;
  readonly composed: ComposedPage;
}

export function visitBehind(
  { kernel }: RunningApp,
  request: Pick<Visit, 'url' | 'state' | 'signal' | 'isRefresh'>,
): Visit {
  // With `isFirst`, a guard's refusal gives the 403 view.
  return createVisit(kernel, { ...request, isFirst: true });
}

/** Gives the page, or the outcome at which `endsAt` or a redirect has ended the work. Rejects when the signal aborts. */
export async function prepare(app: RunningApp, visit: Visit, endsAt: Host['endsAt']): Promise<ReadyPage | Outcome> {
  let ready: ReadyPage | undefined;
  const outcome = await runPipeline(
    { visit },
    {
      wrapView: app.screen.wrapView,
      endsAt: (reached) => endsAt(reached, visit) || reached.kind === 'redirect',
      commit(composed) {
        // The pipeline would dispose of a page that is still loading when it ends.
        visit.page.show();
        ready = { visit, composed };
      },
    },
  );
  return ready ?? outcome;
}
