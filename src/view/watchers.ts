import type { ReactiveControllerHost } from 'lit';
import type { HeadEntry } from '../head/entry.js';

/** Called after each navigation. */
export const routeWatchers = /* @__PURE__ */ new Set<() => void>();
/** Called when a navigation starts or ends. */
export const pendingWatchers = /* @__PURE__ */ new Set<() => void>();
/** Given an app's merged head each time that it is written, with its root if it is embedded. */
export const headWatchers = /* @__PURE__ */ new Set<(entries: readonly HeadEntry[], root?: Node) => void>();

/** Makes a function that re-renders a host, while it is connected, whenever `watchers` are called. */
export function hostUpdater(watchers: Set<() => void>): (host: ReactiveControllerHost) => void {
  // Helpers are called on each render, and must add their controller once.
  const hosts = new WeakSet<ReactiveControllerHost>();
  return (host) => {
    if (hosts.has(host)) return;
    hosts.add(host);
    const update = (): void => host.requestUpdate();
    let wasAway = false;
    host.addController({
      hostConnected() {
        watchers.add(update);
        if (wasAway) update();
      },
      hostDisconnected() {
        watchers.delete(update);
        wasAway = true;
      },
    });
  };
}
