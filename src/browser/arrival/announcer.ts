import { onAbort } from '../listen.js';

/** Makes a function that has screen readers say a text. They heed only a region that was there before it changed. */
export function createAnnouncer(signal: AbortSignal): (text: string) => void {
  const region = document.createElement('div');
  region.setAttribute('aria-live', 'polite');
  region.setAttribute('aria-atomic', 'true');
  // Clipped to nothing, it takes no clicks; fixed, it takes no room.
  region.style.cssText = 'position:fixed;clip-path:inset(50%)';
  document.body.append(region);
  onAbort(signal, () => region.remove());
  return (text) => {
    region.textContent = text;
  };
}
