// Steps that strain the data cache and the forms: the network, a hidden tab, polls, retries and repeated submissions.
import { html, render } from 'lit';
import { routeForm } from 'lit-route-stack/forms';

const POLL_INTERVAL = 300;

let isHidden = false;
Object.defineProperty(document, 'visibilityState', { get: () => (isHidden ? 'hidden' : 'visible') });

export function setTabHidden(hidden) {
  if (hidden === isHidden) return;
  isHidden = hidden;
  document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
}

export function createStrainMoves(leg) {
  const { app, world, controls } = leg;

  const atAnyTime = {
    // The tab is shown again when the walk settles.
    hide: () => (setTabHidden(true), {}),
    // Offline, a query that must be retried fails its page, which the model does not follow.
    stumble: () => ((world.willStumble = !world.isOffline), {}),
    poll(beats) {
      for (let beat = 1; beat <= +beats; beat++)
        setTimeout(() => (world.version++, leg.expectAnswer(app.refresh())), beat * POLL_INTERVAL);
      return {};
    },
    /** One form, sent three times without a pause. */
    burst(path) {
      const holder = controls.appendChild(document.createElement('div'));
      const options = { stay: true, reset: true };
      render(
        html`<form method="post" action=${leg.history.hrefOf(path)} ${routeForm(options)}><input name="part" /></form>`,
        holder,
      );
      const form = holder.firstElementChild;
      const ids = [0, 1, 2].map((part) => `${path.split('/')[3]}.${part}`);
      for (const [part, id] of ids.entries()) {
        world.writes.set(id, { runs: 0, shouldRun: [1], after: ids[part - 1] });
        form.elements.part.value = `.${part}`;
        form.requestSubmit();
      }
      return {};
    },
  };

  const whenSettled = {
    network() {
      world.isOffline = !world.isOffline;
      world.willStumble = false;
      dispatchEvent(new Event(world.isOffline ? 'offline' : 'online'));
      return {};
    },
  };

  return { atAnyTime, whenSettled };
}
