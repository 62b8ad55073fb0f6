import { expect, test } from 'vitest';
import { abandon, Page } from './page.js';

function held(page) {
  const calls = [];
  page.hold({ show: () => calls.push('show'), hide: () => calls.push('hide'), dispose: () => calls.push('dispose') });
  return calls;
}

test('a resource hears each phase of its page once', () => {
  const page = new Page();
  const calls = held(page);
  for (const step of ['show', 'show', 'hide', 'hide', 'dispose', 'dispose', 'show']) page[step]();
  expect(calls).toEqual(['show', 'hide', 'dispose']);
  expect(page.phase).toBe('disposed');
});

test('a resource that comes late catches up with its page', () => {
  const page = new Page();
  page.show();
  expect(held(page)).toEqual(['show']);
  page.dispose();
  expect(held(page)).toEqual(['dispose']);
});

test('work that ends disposes its page only if the page was never shown', () => {
  const [shown, unshown] = [new Page(), new Page()];
  shown.show();
  [shown, unshown].forEach(abandon);
  expect([shown.phase, unshown.phase]).toEqual(['visible', 'disposed']);
});
