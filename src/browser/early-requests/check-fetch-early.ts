// For development only. A deep link starts a route's early requests in vain unless the first page makes the same ones.
import { warn } from '../../diagnostics/problem.js';
import { isGuarded } from '../../dispatch/stages/guards.js';
import type { Kernel, Visit } from '../../dispatch/state.js';
import { describeFetch } from './plain-request.js';
import { earlyUrlsOf, fillUrl } from './url-template.js';

/** How long after the first page has appeared its elements may still fetch their own data. */
const PATIENCE = 3000;

const mayFetchEarly = ({ chain }: Visit): boolean =>
  chain.some((node) => node.definition.fetchEarly ?? node.isUnloaded);

function expectedUrlsOf({ kernel, match, chain }: Visit): string[] {
  const route = chain.at(-1);
  if (!route || !match) return [];
  return earlyUrlsOf(route, kernel.router.defaultParams)
    .flatMap((template) => fillUrl(template, match.params) ?? [])
    .flatMap((url) => describeFetch(url).url ?? []);
}

/** Notes for each URL that is fetched whether a plain `fetch` asked for it. Returns a function that stops this. */
function recordFetches(isPlainByUrl: Map<string, boolean>): () => void {
  const original = window.fetch;
  let isRecording = true;
  const recording: typeof fetch = (input, init) => {
    const { url, isPlain = false } = isRecording ? describeFetch(input, init) : {};
    if (url && !isPlainByUrl.get(url)) isPlainByUrl.set(url, isPlain);
    return original(input, init);
  };
  window.fetch = recording;
  // A library may have kept `fetch` from before the app started, and XMLHttpRequest does not use it.
  const observer = new PerformanceObserver((list) => {
    for (const { name, initiatorType } of list.getEntries() as PerformanceResourceTiming[])
      if (!isPlainByUrl.has(name)) isPlainByUrl.set(name, initiatorType === 'fetch');
  });
  observer.observe({ type: 'resource', buffered: true });
  return () => {
    isRecording = false;
    observer.disconnect();
    if (window.fetch === recording) window.fetch = original;
  };
}

function warnOfUnused(visit: Visit, isPlainByUrl: ReadonlyMap<string, boolean>): void {
  for (const url of expectedUrlsOf(visit).filter((each) => !isPlainByUrl.get(each))) {
    const fault = isPlainByUrl.has(url)
      ? 'requests it with headers, other options or XMLHttpRequest, so it cannot use the early answer'
      : 'never fetched it';
    warn('unused-fetch-early', `Route "${visit.chain.at(-1)?.name}" names ${url} in fetchEarly, but its page ${fault}`);
  }
}

/** Call it when the first URL has been matched, before any of its code runs. */
export function checkFetchEarly(kernel: Kernel): void {
  const { current: first, hooks, environment } = kernel;
  // A hydrated page has brought its data along, and starts no early request.
  const isHydrated = !!document.querySelector('script[data-hydration]');
  if (!mayFetchEarly(first) || isHydrated || !globalThis.PerformanceObserver) return;
  const isPlainByUrl = new Map<string, boolean>();
  const stopRecording = recordFetches(isPlainByUrl);
  let timer: ReturnType<typeof setTimeout> | undefined;

  function judge(visit: Visit): void {
    stopRecording();
    try {
      if (visit.page.phase === 'visible') warnOfUnused(visit, isPlainByUrl);
    } catch (error) {
      environment.report(error);
    }
  }
  hooks.ended.add(function onFirstPage({ visit, status }) {
    hooks.ended.delete(onFirstPage);
    const wouldStartEarly = status === 'done' && visit.url.href === first.url.href && !isGuarded(visit);
    if (wouldStartEarly) timer = setTimeout(() => judge(visit), PATIENCE);
    else stopRecording();
  });
  hooks.stopped.add(() => {
    clearTimeout(timer);
    stopRecording();
  });
}
