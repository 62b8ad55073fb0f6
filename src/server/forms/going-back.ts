import type { Visit } from '../../dispatch/state.js';
import type { OwnedContext } from '../../dispatch/visit/context.js';

/**
 * The action of a form that stays may return nothing. With no script to keep the page, the answer leads back to it: to
 * the page that the form came from, or else to its own URL, or the app's first page where that has no GET.
 */
export function goingBackTo(page?: URL): NonNullable<Visit['act']> {
  return async (context, action) => {
    const result = await action(context);
    if (result !== undefined && result !== null) return result;
    const { method, location, redirect } = context;
    if (method === 'GET' || method === 'HEAD') return result;
    const { router } = (context as OwnedContext).owner.visit.kernel;
    return redirect((page ?? (router.match(location.href) ? location : new URL(`${router.baseUrl}/`, location))).href);
  };
}
