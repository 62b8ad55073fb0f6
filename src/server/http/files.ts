// Tells the paths that name files from those of pages, so that a missing image costs no render.
import type { TreeRouteStack } from '../../routing/index.js';

// A list, because /users/jane.doe and /docs/v1.2 are pages.
export const FILE_EXTENSIONS: RegExp =
  /\.([cm]?js|css|map|json|wasm|webmanifest|xml|txt|csv|pdf|zip|gz|ico|svg|png|jpe?g|gif|webp|avif|woff2?|[ot]tf|eot|mp[34]|webm|ogg|wav|vtt)$/i;

/** Whether a route asks for this file, as `/feed.xml` and `/reports/:id:.csv` do. `/:slug` only happens to match it. */
export function isFileOfRoute(router: TreeRouteStack, url: URL, method: string): boolean {
  const extension = /\.\w+$/.exec(url.pathname)?.[0];
  if (!extension) return false;
  const match = router.match(url.href, { method: method === 'HEAD' ? 'GET' : method }) ?? router.match(url.href);
  // A subtree that has not been loaded yet may have such a route.
  if (match?.chain.at(-1)?.isUnloaded) return true;
  return !!match?.chain.some(({ definition: { path } }) => typeof path === 'string' && path.includes(extension));
}
