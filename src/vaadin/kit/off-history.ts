import { elementsRendered, report } from '../../browser/dom.js';
import { updateLinks } from '../../browser/links/connected-links.js';
import type { Run, RunningApp } from '../../browser/running-app.js';
import { draw } from '../../browser/work/commit.js';
import { recorded } from '../../browser/work/navigation.js';
import { admit, beginRun, isSuperseded, nextChange, resultOf } from '../../browser/work/runs.js';
import { notify } from '../../dispatch/visit/events.js';
import { markShown } from '../../dispatch/visit/visit.js';
import type { NavigationResult } from '../../browser/options.js';
import { runPipeline } from '../../pipeline/pipeline.js';
import { routeWatchers } from '../../view/watchers.js';

async function carryOut(app: RunningApp, run: Run): Promise<NavigationResult> {
  // Not at once, because `render` may have been called by a callback in the middle of a commit.
  do await (app.isBusy && nextChange(app));
  while (app.isBusy);
  admit(app, run);
  await runPipeline(run, {
    wrapView: app.screen.wrapView,
    endsAt: () => false,
    async commit(page, visit) {
      if (isSuperseded(run)) return;
      run.phase = 'committed';
      app.shownEntry ??= app.entries.current;
      app.head.hold();
      try {
        markShown(visit);
        draw(app, page);
      } finally {
        updateLinks(app);
        for (const watcher of routeWatchers) watcher();
        await elementsRendered();
        app.head.write();
      }
    },
  });
  const { visit } = run;
  if (app.kernel.current !== visit) return { status: 'blocked' };
  await notify(visit, 'finish').catch(report);
  return visit.page.failure ? { status: 'failed', error: visit.page.failure.error } : { status: 'done' };
}

/** Shows a page as `router.render(path)` does: the history, the scroll position and the focus are left alone. */
export function showOffHistory(app: RunningApp, url: URL): void {
  const run = beginRun(app, { url, cause: 'call' });
  void recorded(app, run, resultOf(app, run, carryOut(app, run)));
}
