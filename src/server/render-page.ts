// One request from top to bottom, as the browser's navigator does it: prepare, render, finish.
import { notify } from '../dispatch/visit/events.js';
import type { Kernel } from '../dispatch/app/kernel.js';
import type { NavigationStatus } from '../dispatch/app/log-navigations.js';
import { headOf } from '../dispatch/visit/page-head.js';
import type { Redirection } from '../dispatch/settle.js';
import { createVisit, translateFor, type PageRequest, type Visit } from '../dispatch/visit/visit.js';
import type { FormError } from '../forms/form-error.js';
import type { HeadEntry } from '../head/entry.js';
import { titleOf } from '../head/title.js';
import { preparePage, recoverPage } from '../view/prepare-page.js';
import { listFormMessages } from './form-messages.js';
import { renderContent } from './render-content.js';
import { withKernel } from './request-scope.js';
import type { TreeParent } from './tree.js';
import { trackViewExtent } from './view-extent.js';

export interface RenderedPage {
  /** The view inside its layouts. */
  readonly content: TreeParent;
  readonly head: readonly HeadEntry[];
  readonly title: string | undefined;
}

export interface Outcome {
  readonly visit: Visit;
  readonly result: RenderedPage | Redirection;
  /** Set when a form was refused, and the app has no page of its own for that. */
  readonly refusal?: FormError;
}

async function renderVisit(visit: Visit): Promise<Outcome['result']> {
  const { templateLayers, report } = visit.kernel.environment;
  const { wrapView, rankLayers } = trackViewExtent(templateLayers);
  let prepared = await preparePage(visit, wrapView);
  let content: TreeParent | undefined;
  // It ends: the last resort of recoverPage is a view with none of the app's code in it.
  while (!content) {
    // A first visit is never blocked: a refusal is its 403 page.
    if (!('content' in prepared)) return prepared as Redirection;
    try {
      content = renderContent(prepared.content);
    } catch (error) {
      templateLayers.clear();
      prepared = await recoverPage(visit, error, wrapView);
    }
  }
  rankLayers();
  await notify(visit, 'finish').catch(report);
  const head = headOf(visit, templateLayers);
  return { content, head, title: titleOf(head, (text) => translateFor(visit, text)) };
}

function statusOf({ signal, isRefused, failure }: Visit): NavigationStatus {
  if (signal.aborted) return 'superseded';
  return isRefused ? 'blocked' : failure ? 'failed' : 'done';
}

/** Dispatches and renders a request on a kernel of its own. Rejects when the request's signal aborts. */
export function renderPage(kernel: Kernel, request: PageRequest): Promise<Outcome> {
  const startedAt = performance.now();
  const visit = (kernel.page = createVisit(kernel, { ...request, isFirst: true }));
  let refusal: FormError | undefined;
  listFormMessages(kernel, (error) => (refusal = error));

  return withKernel(kernel, async () => {
    try {
      const result = await renderVisit(visit);
      if ('location' in result) visit.status = result.status;
      return { visit, result, refusal };
    } finally {
      const record = { visit, status: statusOf(visit), duration: performance.now() - startedAt };
      for (const observer of kernel.observers) observer(record);
    }
  });
}
