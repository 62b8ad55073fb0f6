// What should be on show, worked out from the steps alone.
const parse = (url) => new URL(url, location.origin);

/** A URL less what other code or a fragment link may change without changing the page. */
export function pageOf(url) {
  const { pathname, searchParams } = parse(url);
  return `${pathname} ${searchParams.get('q') ?? ''}`.trim();
}

export function createModel(world, start) {
  /** The pages that the walk may settle on. There is one, unless the order of overlapping work decides. */
  let possible = new Set([start]);
  /** The pages that have been on show or on their way since it last settled. */
  let inPlay = new Set([start]);

  /** Where a request for a URL ends: nowhere, if its guard refuses. */
  function endOf(url) {
    const [, org, kind, id] = parse(url).pathname.split('/');
    if (kind === 'closed' || (kind === 'vault' && world.isLocked)) return undefined;
    return ['moved', 'hop', 'signout'].includes(kind) ? `/${org}/page/${id}` : pageOf(url);
  }

  const model = {
    blocker: 'none',
    hasTraversed: false,
    isRefusing: () => model.blocker.endsWith('no'),
    /** Whether a dialog asks a blocker depends on when the blocker was added, which the model does not follow. */
    isUnsure: () => !!world.isLarge && model.isRefusing(),
    endOf,
    get possible() {
      return [...possible];
    },
    /** Whatever was on its way may have been shown or not. */
    loosen: () => inPlay.forEach((page) => possible.add(page)),
    /** Even a change of fragment, or a Back that is refused, cancels an earlier Back or Forward. */
    moveHistory: () => model.hasTraversed && model.loosen(),
    /** Work that may come to show a page, but cancels nothing. */
    mayShow(url) {
      inPlay.add(endOf(url));
      possible.add(endOf(url));
    },
    /** A navigation, or a submission that leaves. With no URL, it is one that fails and so keeps the page. */
    navigate(url) {
      const end = url && endOf(url);
      if (model.isUnsure() || (url && inPlay.has(pageOf(url)) && inPlay.size > 1)) {
        // This may be the page on show, or only another fragment of it.
        if (end) inPlay.add(end);
        model.loosen();
      } else if (model.isRefusing()) {
        // It cancels nothing.
      } else if (end) {
        inPlay.add(end);
        possible = new Set([end]);
      } else model.loosen();
    },
    settleOn(page) {
      model.hasTraversed = false;
      possible = new Set([page]);
      inPlay = new Set([page]);
    },
    /** What the document holds when that page is on show. */
    describe(page) {
      const [, org, kind, id] = page.split(' ')[0].split('/');
      if (kind === 'nowhere') return { heading: '404', description: [] };
      const route = kind === 'deep' ? 'org/deep/item' : `org/${kind}`;
      const fails = ['boom', 'loop'].includes(kind) || (kind === 'lost' && !world.isMended);
      if (fails) return { route, id, heading: `500 ${id}`, description: [] };
      return { route, id, org, heading: page, description: [page] };
    },
  };
  return model;
}
