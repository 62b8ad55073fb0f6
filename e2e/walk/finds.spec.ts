// The faults that the walk has found, each cut down to the steps that it needs.
import { expect } from '@playwright/test';
import { test } from './walker';

const finds = {
  "a refresh follows other code's push away from the answer to a form":
    'send /y/page/2 view, drift text refresh /y/page/12 /x/read/13',
  "an error page's layout gets new data after a write": 'click /x/boom/1, settle, stay /x/page/2 nothing call',
  "a staying form's redirect does not beat a click whose blocker is still asking":
    'block slow-yes, hold write blocker, stay /x/read/1 redirect call, click /x/page/2',
  'a refresh that is redirected does not write over the entry of an undecided Back':
    'click /x/loop/1, settle, hold blocker, block slow-yes, go -1, refresh',
  'a change of fragment that cancels Back, and cannot be written, returns to the page on show':
    'click /x/page/1, break-history, hold action, go -1, fragment 2',
  "a push that the browser ignores twice still lands after other code's unseen replace":
    'throttle ignore 2, click /x/page/7?code=7 ~1, foreign unseen',
  "a push that the browser refuses twice still lands after other code's unseen replace":
    'throttle throw 2, click /x/page/7?code=7 ~1, foreign unseen',
};

const findsInLargeApp = {
  "a dialog's description beats that of a page behind it which was refreshed later":
    'hold action, refresh, click /y/modal/5',
};

const findsWithoutNavigationApi = {
  'an unseen replace of the hash is not counted as an entry':
    'click /x/inner/8?code=8, block slow-no, foreign unseen, intrude replace null /x/boom/9',
};

for (const [all, setting] of [
  [finds, {}],
  [findsInLargeApp, { isLarge: true }],
  [findsWithoutNavigationApi, { history: 'hash', hasNavigationApi: false }],
]) {
  for (const [name, steps] of Object.entries(all))
    test(name, async ({ walker }) => expect((await walker.run(steps.split(', '), setting)).faults).toEqual([]));
}
