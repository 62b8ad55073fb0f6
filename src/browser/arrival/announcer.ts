/** Makes a function that has screen readers say a text. They heed only a region that was there before it changed. */
export function createAnnouncer(signal: AbortSignal): (text: string) => void {
  const region = document.createElement('div');
  region.setAttribute('aria-live', 'polite');
  region.setAttribute('aria-atomic', 'true');
  region.style.cssText =
    'position:fixed;top:0;left:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
  document.body.append(region);
  signal.addEventListener('abort', () => region.remove());
  return (text) => void (region.textContent = text);
}
