import { html } from 'lit';
import { currentApp, translate } from 'lit-route-stack';
import { ref } from 'lit/directives/ref.js';

// A template is not in the document yet when its refs are called.
function showModal(dialog?: Element): void {
  if (dialog) queueMicrotask(() => dialog.isConnected && (dialog as HTMLDialogElement).showModal());
}

/** A dialog that is a route. Closing it is Back; after a deep link, the page under it takes its history entry. */
export function routeDialog(title: string, content: unknown, urlBelow: string): unknown {
  function close(): void {
    if (history.state.usr.index > 0) currentApp().go(-1);
    else currentApp().navigate(urlBelow, { replace: true, focus: `a[href="${location.pathname}"]` });
  }

  return html`
    <dialog class="card" aria-labelledby="dialog-title" ${ref(showModal)} @close=${close}>
      <form method="dialog">
        <h2 id="dialog-title">${title}</h2>
        <button class="button" autofocus>${translate('Close')}</button>
      </form>
      ${content}
    </dialog>`;
}
