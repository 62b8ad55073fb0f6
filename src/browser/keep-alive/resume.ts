// A kept page comes back without waiting for its action or its loads. The guards, `onDispatch` and the listeners have run
// as usual by then, and a refresh runs the rest behind the page.
import { isView } from '../../dispatch/api/results.js';
import type { Action, Visit } from '../../dispatch/state.js';
import type { HeadEntry } from '../../head/entry.js';

/** What the action of a kept route has produced. */
interface ActionResult {
  readonly view: unknown;
  readonly headEntries: readonly HeadEntry[];
}

const results = /* @__PURE__ */ new WeakMap<Visit['page'], ActionResult>();

/** Whether a visit shows what its action returned, as against an error view or the view of a guard or a listener. */
export const hasOwnResult = ({ page }: Visit): boolean => results.has(page) && !page.failure;

function asksForSamePage(visit: Visit, hidden: Visit): boolean {
  return (
    [visit, hidden].every(({ method }) => method === 'GET') &&
    !visit.isPreload &&
    visit.url.search === hidden.url.search &&
    visit.target?.load === hidden.target?.load &&
    visit.chain.at(-1) === hidden.chain.at(-1)
  );
}

/** Gives a visit the hidden page's loads. Those that the current page shares are newer, and need not run again. */
function borrowLoads({ kernel, page }: Visit, hidden: Visit): void {
  for (const [route, load] of hidden.page.loads) {
    const shared = kernel.data.find(route, load.key);
    if (!shared) load.isExpired = true;
    page.loads.set(route, shared ?? load);
  }
}

function borrowSettings({ page, shared }: Visit, hidden: Visit): void {
  page.layout = hidden.page.layout;
  page.status = hidden.page.status;
  for (const [name, value] of hidden.shared) if (!shared.has(name)) shared.set(name, value);
}

/** The action to run for a visit to a kept route: one that answers at once, if `hidden` is the page that it asks for. */
export function resumable(visit: Visit, action: Action, hidden: Visit | undefined): Action {
  const { page } = visit;
  const earlier = hidden && asksForSamePage(visit, hidden) ? results.get(hidden.page) : undefined;
  if (hidden && earlier) {
    borrowLoads(visit, hidden);
    borrowSettings(visit, hidden);
  }

  return async (context) => {
    const { entries } = page.head;
    const start = entries.length;
    // A route's own `view` or `element` answers at once anyway.
    const lender = visit.target?.hasOwnView ? undefined : earlier;
    entries.push(...(lender?.headEntries ?? []));
    const view = lender?.view ?? (await action(context));
    visit.isResumed = !!lender || (!!earlier && page.loads.size > 0);
    if (isView(view)) results.set(page, { view, headEntries: entries.slice(start) });
    return view;
  };
}
