import type { Transition } from './options.js';

/**
 * Animates between pages with the View Transitions API: `createApp({ transition: viewTransition })`. It is skipped
 * where the API is missing, in a hidden tab, and for users who ask for reduced motion. The direction of
 * the navigation is the transition's type, for CSS such as `:active-view-transition-type(back)`.
 */
export function viewTransition(commit: () => Promise<void>, navigation?: Parameters<Transition>[1]): Promise<void> {
  if (!document.startViewTransition || document.hidden || matchMedia('(prefers-reduced-motion: reduce)').matches)
    return commit();
  const { ready, finished, updateCallbackDone, types } = document.startViewTransition(commit);
  // Older browsers have no types.
  if (navigation?.direction) (types as Set<string> | undefined)?.add(navigation.direction);
  // These reject whenever a transition is skipped, which is no failure of the navigation.
  for (const animation of [ready, finished]) animation.catch(() => {});
  return updateCallbackDone;
}
