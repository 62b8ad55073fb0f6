import type { Kernel } from '../../dispatch/app/kernel.js';
import { isInApp } from '../../dispatch/visit/url-builder.js';
import { parseUrl } from '../../routing/parse-url.js';
import type { NavigateOptions } from '../options.js';
import { RouteLink } from '../elements/route-link.js';

type Anchor = HTMLAnchorElement | HTMLAreaElement | SVGAElement;

function anchorOf(event: Event): Anchor | undefined {
  return (event.composedPath() as Element[]).find(
    ({ localName }) => localName === 'a' || localName === 'area',
  ) as Anchor;
}

function routeLinkOf(anchor: Anchor | undefined): RouteLink | undefined {
  const host = (anchor?.parentNode as ShadowRoot | null)?.host;
  return host instanceof RouteLink ? host : undefined;
}

/** Whether the user or the markup asks for something other than a page in this tab. */
function isForBrowser(event: MouseEvent, anchor: Anchor): boolean {
  const target = anchor.getAttribute('target') ?? document.querySelector<HTMLBaseElement>('base[target]')?.target;
  return (
    event.defaultPrevented ||
    event.button > 0 ||
    event.metaKey ||
    event.ctrlKey ||
    event.shiftKey ||
    event.altKey ||
    (!!target && target !== '_self') ||
    anchor.matches('[download],[rel~=external i],:read-write')
  );
}

/** A path with an extension that no route takes, such as /terms.pdf, is a file that the server may have. */
function isFile({ router }: Kernel, { pathname }: URL): boolean {
  return /\.\w+$/.test(pathname) && !router.match(pathname);
}

/** The app's URL for a link or a form's action, or `undefined` when it leads elsewhere. */
export function appUrlOf(kernel: Kernel, href: string): URL | undefined {
  const { fromHref = String } = kernel.environment;
  const absolute = href && parseUrl(href, document.baseURI)?.href;
  const inApp = absolute && fromHref(absolute);
  const url = inApp ? new URL(inApp, kernel.page.url) : undefined;
  return url && isInApp(kernel, url) ? url : undefined;
}

/** A few listeners on the window serve every link, however many there are. */
export function listenToLinks(
  kernel: Kernel,
  navigate: (url: URL, options: NavigateOptions) => unknown,
  takesPlainLinks: boolean,
  signal: AbortSignal,
): void {
  function onClick(event: MouseEvent): void {
    const anchor = anchorOf(event);
    const link = routeLinkOf(anchor);
    if (!anchor || !(link || takesPlainLinks) || isForBrowser(event, anchor)) return;
    // A bare fragment means this page, even where the history is not the address bar's.
    const written = anchor.getAttribute('href');
    const isFragment = written?.startsWith('#') && !kernel.environment.fromHref;
    const href = isFragment
      ? new URL(written!, kernel.page.url).href
      : ((anchor as SVGAElement).href.baseVal ?? anchor.href);
    const url = appUrlOf(kernel, href);
    if (!url || isFile(kernel, url)) return;
    event.preventDefault();
    navigate(url, {
      replace: link?.replace,
      scroll: link?.keepScroll ? false : undefined,
      focus: link?.keepFocus ? false : undefined,
    });
  }

  addEventListener('click', onClick, { signal });
  // pointerover and focusin stay inside a shadow root when the pointer or focus was there already; the others do not.
  for (const type of ['pointerover', 'pointermove', 'focusin', 'keyup']) {
    addEventListener(type, (event) => routeLinkOf(anchorOf(event))?.preloadOnce(), { signal, passive: true });
  }
}
