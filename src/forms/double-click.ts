// A quick action is over before the second click of a double click, which would then submit again. A design system's
// button submits from its own listener or a timer, and any button may stand outside its form: so the click is noted.

let secondClick: Event | undefined;

function noteClick(event: MouseEvent): void {
  // The click that a custom button makes on a hidden native one has no count.
  if (!event.detail) return;
  const isOnButton = event.composedPath().some((node) => /^(submit|image)$/.test((node as HTMLButtonElement).type));
  secondClick = event.detail > 1 && isOnButton ? event : undefined;
  // Two turns, to outlast a timer that the button sets.
  if (secondClick) setTimeout(() => setTimeout(() => secondClick === event && (secondClick = undefined)));
}

export function watchClicks(form: HTMLFormElement): void {
  // The window cannot see into a closed shadow root. It takes the same listener only once.
  for (const target of [window, form] as EventTarget[])
    target.addEventListener('click', noteClick as EventListener, true);
}

export function isSecondClick(): boolean {
  return !!secondClick;
}
