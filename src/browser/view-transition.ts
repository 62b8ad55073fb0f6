import type { Transition } from './options.js';

/**
 * Animates between pages with the View Transitions API: `createApp({ transition: viewTransition })`. It is skipped
 * where the API is missing, in a hidden tab, and for users who ask for reduced motion.
 */
export const viewTransition: Transition = (commit) => {
  if (!document.startViewTransition || document.hidden || matchMedia('(prefers-reduced-motion: reduce)').matches)
    return commit();
  const { ready, finished, updateCallbackDone } = document.startViewTransition(commit);
  // These reject whenever a transition is skipped, which is no failure of the navigation.
  for (const animation of [ready, finished]) animation.catch(() => {});
  return updateCallbackDone;
};
