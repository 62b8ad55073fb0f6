/** From a capturing listener: runs `handler` after the event's other listeners. */
export function afterListeners(event: Event, handler: () => unknown): void {
  const path = event.composedPath();
  const done = new AbortController();
  for (const node of path) {
    const listener = (seen: Event): void => {
      if (seen !== event || !(event.cancelBubble || node === path.at(-1))) return;
      done.abort();
      handler();
    };
    node.addEventListener(event.type, listener, { signal: done.signal });
  }
  setTimeout(() => done.abort());
}
