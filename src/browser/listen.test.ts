import { getEventListeners } from 'node:events';
import { afterEach, expect, test, vi } from 'vitest';
import { onAbort } from './listen.js';

afterEach(() => vi.unstubAllGlobals());

test('cleanups share one listener, and run in order even when one throws', () => {
  const log = [];
  vi.stubGlobal('reportError', (error) => log.push(`reported ${error.message}`));
  const lifetime = new AbortController();
  onAbort(lifetime.signal, () => log.push('first'));
  onAbort(lifetime.signal, () => {
    throw new Error('second');
  });
  onAbort(lifetime.signal, () => log.push('third'));
  expect(getEventListeners(lifetime.signal, 'abort')).toHaveLength(1);
  expect(log).toEqual([]);

  lifetime.abort();
  expect(log).toEqual(['first', 'reported second', 'third']);
});
