import { liveLinkOf } from '../browser/links/connected-links.js';
import { anchorIn, appUrlOf, isForBrowser } from '../browser/links/link-events.js';
import { preload } from '../browser/links/preload.js';
import { listen } from '../browser/listen.js';
import { runningApps, type RunningApp } from '../browser/running-app.js';
import type { Kernel } from '../dispatch/state.js';
import { findKernel } from '../view/scope.js';

/** How long the pointer or the focus must stay on a link. One that only passes by means nothing. */
const REST = 50;

/** Preloads the link of the app that the user rests on or touches. Gives the listener, for links that report themselves. */
export function watchIntent(kernel: Kernel): (event: Event) => void {
  let app: RunningApp | undefined;
  let noticed: string | null | undefined;
  let timer: ReturnType<typeof setTimeout>;

  function onIntent(event: Event): void {
    const anchor = anchorIn(event.composedPath());
    const href = anchor?.getAttribute('href');
    if (href === noticed) return;
    noticed = href;
    const link = liveLinkOf(anchor);
    if (!anchor || !href || isForBrowser(event as MouseEvent, anchor) || findKernel(anchor) !== kernel) return;
    if ((link?.preload ?? anchor.getAttribute('preload')) === 'none' || (!link && app?.config.links === false)) return;

    const isTouch = (event as PointerEvent).pointerType === 'touch';
    clearTimeout(timer);
    timer = setTimeout(
      () => {
        const url = (isTouch || anchor.matches(':hover,:focus')) && appUrlOf(kernel, href);
        if (url && runningApps.has(kernel)) preload(kernel, url.pathname + url.search);
      },
      isTouch ? 0 : REST,
    );
  }

  kernel.hooks.shown.add(() => {
    const running = runningApps.get(kernel);
    if (!running || running === app) return;
    app = running;
    const { config, signal } = running;
    // pointerover and focusin stay inside a shadow root when the pointer or focus was there already; the others do not.
    for (const type of ['pointerover', 'pointermove', 'focusin', 'keyup'])
      listen(config.root ?? window, type, onIntent, signal);
  });
  return onIntent;
}
