// Runs in the page, in place of globals.ts, for a test that sets the option `history`.
import './globals';
import * as historyPackage from 'history';
import { createApp, hashHistory, memoryHistory, sharedHistory } from 'lit-route-stack';
import { fromHistory } from 'lit-route-stack/history';

const { createBrowserHistory, createHashHistory, createMemoryHistory } = historyPackage;

/** The instance of the `history` package is `window.theirs`. */
const through = (instance) => fromHistory((window.theirs = instance));

/** Only a history in memory needs to be told where it starts. */
const histories = {
  browser: () => undefined,
  hash: hashHistory,
  memory: memoryHistory,
  shared: sharedHistory,
  'package-browser': () => through(createBrowserHistory()),
  'package-hash': () => through(createHashHistory()),
  'package-memory': (start) => through(createMemoryHistory({ initialEntries: [start] })),
};

function boot({ start = '/', ...options } = {}) {
  window.app = createApp(window.configWith({ history: histories[window.historyName](start), ...options }));
  return window.app.start();
}

Object.assign(window, historyPackage, { fromHistory, boot });
