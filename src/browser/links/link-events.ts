import type { Kernel } from '../../dispatch/state.js';
import { isInApp } from '../../dispatch/visit/url-builder.js';
import { parseUrl, withoutFragment } from '../../routing/parse-url.js';
import { findKernel } from '../../view/scope.js';
import { isTop } from '../arrival/fragment.js';
import type { AppConfig } from '../options.js';
import { afterListeners } from '../dom.js';
import { runningAppOf, type RunningApp } from '../running-app.js';
import { followAddressBar } from '../work/address-bar.js';
import { navigate } from '../work/navigation.js';
import { liveLinkOf } from './connected-links.js';

type Anchor = HTMLAnchorElement | HTMLAreaElement | SVGAElement;

const isAnchor = ({ localName }: Element): boolean => localName === 'a' || localName === 'area';

export function anchorIn(path: readonly EventTarget[]): Anchor | undefined {
  return (path as Element[]).find(isAnchor) as Anchor;
}

/** Whether an element inside a link acts on a click itself, so that the browser would not follow the link. */
function takesClick(element: EventTarget): boolean {
  const { localName, control, form, type } = element as HTMLInputElement & HTMLLabelElement;
  return (
    localName === 'summary' ||
    (localName === 'label' && !!control) ||
    (localName === 'input' && /^(checkbox|radio|file|color)$/.test(type)) ||
    (!!form && /^(submit|reset|image)$/.test(type))
  );
}

/** Whether the user or the markup asks for something other than a page in this tab. */
export function isForBrowser(event: MouseEvent, anchor: Anchor): boolean {
  const target = anchor.getAttribute('target') ?? document.querySelector<HTMLBaseElement>('base[target]')?.target;
  return (
    event.defaultPrevented ||
    event.button > 0 ||
    event.metaKey ||
    event.ctrlKey ||
    event.shiftKey ||
    event.altKey ||
    (!!target && target !== '_self') ||
    anchor.matches('[download],[rel~="external" i]') ||
    !!(anchor as HTMLElement).isContentEditable
  );
}

/** A path with an extension that no route takes, such as /terms.pdf, is a file that the server may have. */
export function isFile({ router }: Kernel, { pathname }: URL, method?: string): boolean {
  return /\.\w+$/.test(pathname) && !router.match(pathname, { method });
}

/** The app's URL for a link or a form's action, or `undefined` when it leads elsewhere. */
export function appUrlOf(kernel: Kernel, href: string): URL | undefined {
  const { fromHref = String } = kernel.environment;
  const { kind = 'browser' } = (kernel.config as AppConfig).history ?? {};
  // A bare fragment means this page, even under a <base>. In memory, so does every relative URL.
  const isFromPage = kind === 'browser' ? href.startsWith('#') : kind === 'memory';
  const absolute = parseUrl(href, isFromPage ? kernel.current.url : document.baseURI)?.href;
  const inApp = absolute && fromHref(absolute);
  const url = inApp ? new URL(inApp, kernel.current.url) : undefined;
  return url && isInApp(kernel, url) ? url : undefined;
}

/** Only the browser can set `:target` and find text, so it follows the fragments that it can follow rightly. */
function isForBrowserFragment({ config, entries }: RunningApp, url: URL): boolean {
  const isTopOfContainer = config.scrollContainer && isTop(url);
  return (
    !!entries.hasNativeFragments &&
    !isTopOfContainer &&
    url.href.includes('#') &&
    withoutFragment(url) === withoutFragment(location)
  );
}

/** Follows a click in the page, if it is on a link that the app takes. `path` is the event's, as the link sees it. */
export function followClick(app: RunningApp, event: MouseEvent, path = event.composedPath()): void {
  const { kernel, config } = app;
  const anchor = anchorIn(path);
  const link = liveLinkOf(anchor);
  if (!anchor || (!link && config.links === false) || isForBrowser(event, anchor)) return;
  // A link that is slotted into an embedded app stays its host's.
  if (config.root && anchor.isConnected && findKernel(anchor) !== kernel) return;
  if (path.slice(0, path.indexOf(anchor)).some(takesClick)) return;

  followAddressBar(app);
  const href = (anchor as SVGAElement).href.baseVal || anchor.getAttribute('href');
  const url = href !== null && appUrlOf(kernel, href);
  if (!url || isFile(kernel, url)) return;
  const { replace, keepScroll, resetScroll, keepFocus } = link ?? {};

  if (isForBrowserFragment(app, url) && !(replace || keepScroll || keepFocus)) {
    if (app.shownEntry) app.scroller.save(app.shownEntry.id);
    // No history moves for the current fragment, and the browser finds no target in a shadow root.
    if (url.href === location.href) navigate(app, { url, cause: 'call' });
    // A <base> would lead the browser to another page.
    if (parseUrl(href, document.baseURI)!.href === url.href) return;
    location.assign(url);
  } else {
    const scroll = keepScroll ? false : resetScroll || anchor.dataset.scroll === 'top' || undefined;
    const clicked = new WeakRef(anchor);
    app.clicked = clicked;
    navigate(app, { url, cause: 'call', replace, scroll, focus: keepFocus ? false : undefined, clicked });
  }
  event.preventDefault();
  for (const address of anchor.getAttribute('ping')?.match(/\S+/g) ?? []) navigator.sendBeacon(address, 'PING');
}

/** A link's own listener. A closed shadow root, or a listener that stops the click, hides it from the app's. */
export function onLinkClick(this: Element, event: MouseEvent): void {
  const app = runningAppOf(findKernel(this));
  const path = event.composedPath();
  if (app) afterListeners(event, () => followClick(app, event, path));
}
