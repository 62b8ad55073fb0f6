import type { Route } from '../types.js';

/** The longest that an old page waits for its animation, in milliseconds. An animation may be paused or endless. */
const MAX_WAIT = 10_000;

/** Gives an element a class for as long as the animations that the class starts. Gives nothing when it starts none. */
function play(element: Element, className: string): Promise<unknown> | undefined {
  const before = element.getAnimations?.() ?? [];
  element.classList.add(className);
  const started = element.getAnimations?.().filter((animation) => !before.includes(animation)) ?? [];
  const end = (): void => element.classList.remove(className);
  if (!started.length) return void end();
  const timeout = new Promise((resolve) => setTimeout(resolve, MAX_WAIT));
  return Promise.race([Promise.allSettled(started.map(({ finished }) => finished)), timeout]).then(end);
}

/** Plays a route's `animate` option. It gives nothing when there is nothing to wait for. */
export function animateChange(
  option: Route['animate'],
  leaving: Element | undefined,
  entering: Element | undefined,
): Promise<unknown> | undefined {
  if (!option || !leaving || !entering) return undefined;
  const { leave = 'leaving', enter = 'entering' } = option === true ? {} : option;
  const playing = [play(leaving, leave), play(entering, enter)];
  return playing.some(Boolean) ? Promise.all(playing) : undefined;
}
