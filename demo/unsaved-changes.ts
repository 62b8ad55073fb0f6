import { translate, type App } from 'lit-route-stack';

/** Asks before leaving a page where the user has typed into a `<form data-warn-unsaved>`. */
export function warnOfUnsavedChanges(app: App): void {
  let unblock: (() => void) | undefined;

  addEventListener('input', ({ target }) => {
    if (!(target as Element).closest('form[data-warn-unsaved]')) return;
    // Submitting is a navigation too, and the one that saves the changes.
    unblock ??= app.block(({ method }) => method === 'POST' || confirm(translate('Leave without saving?')));
  });

  app.on('finish', () => {
    unblock?.();
    unblock = undefined;
  });
}
