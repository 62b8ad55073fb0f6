// A quick action is over before the second click of a double click, which would then submit again. A design system's
// button submits from its own listener or a timer, and any button may stand outside its form: so the click is noted.
import { wasSentEdited } from './typing.js';

/**
 * The longest pause between the two presses of a double click, in milliseconds. A browser allows about 500, and so it
 * also counts up while a user clicks "+" several times on purpose.
 */
const DOUBLE_CLICK_PAUSE = 200;

let clickedAt = 0;
/** The time from the end of one click to the start of the next. */
let pause = 0;
/** A click on a submit button that the browser counts as the second of a series, for as long as it may submit. */
let secondClick: Event | undefined;

function notePress(event: Event): void {
  pause = event.timeStamp - clickedAt;
}

function noteClick(event: Event): void {
  const count = (event as MouseEvent).detail;
  // The click that a custom button makes on a hidden native one has no count.
  if (!count) return;
  clickedAt = event.timeStamp;
  const isOnButton = event.composedPath().some((node) => /^(submit|image)$/.test((node as HTMLButtonElement).type));
  secondClick = count === 2 && isOnButton ? event : undefined;
  const forget = (): void => {
    if (secondClick === event) secondClick = undefined;
  };
  // Two turns, to outlast a timer that the button sets.
  if (secondClick) setTimeout(() => setTimeout(forget));
}

export function watchClicks(form: HTMLFormElement): void {
  // The window cannot see into a closed shadow root. It takes the same listener only once.
  for (const target of [window, form] as EventTarget[]) {
    target.addEventListener('pointerdown', notePress, true);
    target.addEventListener('click', noteClick, true);
  }
}

/** Whether the click that is submitting a form only completes a double click. */
export function isDoubleClick(form: HTMLFormElement): boolean {
  // Nobody means to send what they have just written twice, so there a slow double click counts too.
  return !!secondClick && (pause < DOUBLE_CLICK_PAUSE || wasSentEdited(form));
}
