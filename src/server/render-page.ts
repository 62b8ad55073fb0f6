// One request from top to bottom, through the same pipeline as in the browser.
import { notify } from '../dispatch/visit/events.js';
import type { Kernel, NavigationStatus, PageRequest, Visit } from '../dispatch/state.js';
import { headOf } from '../dispatch/visit/page-head.js';
import type { Redirection } from '../pipeline/outcome.js';
import { createVisit, markShown, translateFor } from '../dispatch/visit/visit.js';
import type { FormError } from '../forms/form-error.js';
import type { HeadEntry } from '../head/entry.js';
import { titleOf } from '../head/title.js';
import { runPipeline } from '../pipeline/pipeline.js';
import { compose } from '../view/compose.js';
import { listFormMessages } from './forms/form-messages.js';
import { withActiveLinks } from './document/active-links.js';
import { renderElement } from './document/page-elements.js';
import { renderContent } from './document/render-content.js';
import { withKernel } from './request-scope.js';
import { renderWithSubtrees } from './subtrees.js';
import type { TreeParent } from './tree.js';
import { trackViewExtent } from './document/view-extent.js';

export interface RenderedPage {
  /** The view inside its layouts. */
  readonly content: TreeParent;
  readonly head: readonly HeadEntry[];
  readonly title: string | undefined;
  /** The data for hydration, as JSON. */
  readonly handOver?: string;
}

/** When a page that a browser's app will take over is rendered. */
type Timing = 'on request' | 'ahead';

export interface Outcome {
  readonly visit: Visit;
  readonly result: RenderedPage | Redirection | { readonly response: Response };
  /** Set when a form was refused, and the app has no page of its own for that. */
  readonly refusal?: FormError;
}

async function renderVisit(visit: Visit, timing?: Timing): Promise<Outcome['result']> {
  const { templateLayers, report } = visit.kernel.environment;
  const { wrapView, rankLayers } = trackViewExtent(templateLayers);
  visit.kernel.hooks.renderElement = renderElement;
  let content!: TreeParent;
  let handOver: string | undefined;
  const outcome = await runPipeline(
    { visit },
    {
      wrapView,
      // The client follows a redirect. A first visit never ends in a refusal: that is its 403 page.
      endsAt: ({ kind }) => kind === 'redirect',
      takesResponse: () => true,
      async commit(page) {
        markShown(visit);
        handOver = timing && visit.kernel.hooks.handOver?.(visit, timing === 'ahead');
        // An error page shows less here than in the browser, so the browser renders it anew.
        const willHydrate = !!handOver && !visit.page.failure;
        await renderWithSubtrees(visit.kernel, (isRepeat) => {
          templateLayers.clear();
          const composed = isRepeat ? compose(visit, wrapView) : page;
          content = withActiveLinks(() => renderContent(composed.content, willHydrate));
        });
      },
    },
  );
  if (outcome.kind === 'redirect' || outcome.kind === 'response') return outcome;
  if (outcome.kind === 'failure') throw outcome.error;
  rankLayers();
  await notify(visit, 'finish').catch(report);
  const head = headOf(visit, templateLayers);
  return { content, handOver, head, title: titleOf(head, (text) => translateFor(visit, text)) };
}

function statusOf({ signal, isRefused, page }: Visit): NavigationStatus {
  if (signal.aborted) return 'superseded';
  return isRefused ? 'blocked' : page.failure ? 'failed' : 'done';
}

/**
 * Dispatches and renders a request on a kernel of its own. Rejects when the request's signal aborts. With no `timing`,
 * nothing is written for hydration.
 */
export function renderPage(kernel: Kernel, request: PageRequest, timing?: Timing): Promise<Outcome> {
  const startedAt = performance.now();
  const visit = createVisit(kernel, { ...request, isFirst: true });
  kernel.current = visit;
  let refusal: FormError | undefined;
  listFormMessages(kernel, (error) => (refusal = error));

  return withKernel(kernel, async () => {
    try {
      const result = await renderVisit(visit, timing);
      if ('location' in result) visit.page.status = result.status;
      if ('response' in result) visit.page.status = result.response.status;
      return { visit, result, refusal };
    } finally {
      const record = { visit, status: statusOf(visit), duration: performance.now() - startedAt };
      for (const hook of kernel.hooks.ended) hook(record);
      for (const hook of kernel.hooks.stopped) hook();
    }
  });
}
