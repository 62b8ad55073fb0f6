// Lit reuses the forms of a list for other records. A form whose `action` has changed is no longer the one that it was.

/** From the attribute: a field named "action" would hide the property. */
export function actionOf(form: HTMLFormElement): string | null {
  return form.getAttribute('action');
}

/** A directive cannot see the change as it renders, since the attribute may be bound later in the tag. */
export function onActionChange(form: HTMLFormElement, listener: () => void): void {
  const observer = new MutationObserver(([first]) => {
    if (first?.oldValue !== actionOf(form)) listener();
  });
  // After the render that is under way, which may be giving the form its first action.
  queueMicrotask(() =>
    observer.observe(form, { attributes: true, attributeFilter: ['action'], attributeOldValue: true }),
  );
}
