import { hashHistory } from '../browser/history/hash-history.js';
import type { RouteHistory } from '../browser/history/histories.js';
import { memoryHistory } from '../browser/history/memory-history.js';
import { problem } from '../diagnostics/problem.js';
import { openInMemory } from './in-memory.js';
import { openInWindow } from './in-window.js';
import type { HistoryInstance } from './instance.js';

// Version 4 has `goBack` in place of `back`, keeps its state elsewhere, and blocks in another way.
const METHODS = ['createHref', 'push', 'replace', 'go', 'listen', 'back'];

/**
 * Runs the app on a browser, hash or memory history from version 5 of the `history` package. Its `push` and `replace`
 * are navigations of the app, and their state is `context.state`. The app's own navigations go through it, so its
 * listeners hear them and its blockers are asked.
 *
 * @example
 * const history = createBrowserHistory();
 * createApp({ routes, history: fromHistory(history) });
 */
export function fromHistory(history: HistoryInstance): RouteHistory {
  const missing = METHODS.find((name) => typeof Reflect.get(Object(history), name) !== 'function');
  if (missing)
    throw problem(
      'bad-history',
      `fromHistory takes a history of the package "history" 5, and this has no ${missing}()`,
    );

  if (typeof history.index === 'number')
    return {
      kind: 'memory',
      open: (client) => openInMemory(history, client),
      // Read late, because a server loads the config too.
      get environment() {
        return memoryHistory().environment;
      },
    };
  if (history.createHref('/').includes('#'))
    return { ...hashHistory(), open: (client) => openInWindow(history, client, true) };
  return { kind: 'browser', open: (client) => openInWindow(history, client, false) };
}
