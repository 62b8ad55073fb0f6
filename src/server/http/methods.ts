import type { Kernel, Visit } from '../../dispatch/state.js';

export const READ_METHODS: readonly string[] = ['GET', 'HEAD'];
export const PAGE_METHODS: readonly string[] = [...READ_METHODS, 'POST', 'PUT', 'PATCH', 'DELETE'];

/** The methods for which a route matches this URL. Several routes may share a path, so the router is asked for each. */
export function methodsAt({ router }: Kernel, url: URL): string[] {
  // HEAD is dispatched as GET.
  return PAGE_METHODS.filter((method) => router.match(url.href, { method: method === 'HEAD' ? 'GET' : method }));
}

/** The status of a visit, where a 404 becomes 405 if its path matches with another method. */
export function httpStatusOf({ page: { status }, match, kernel, url }: Visit): number {
  return status === 404 && !match && methodsAt(kernel, url).length ? 405 : status;
}

/** The `Allow` header for a visit that has ended in 405. An action may have refused a method that its route takes. */
export function allowAfter({ kernel, url, method }: Visit): string {
  const refused = method === 'GET' ? READ_METHODS : [method];
  return methodsAt(kernel, url)
    .filter((other) => !refused.includes(other))
    .join(', ');
}
