// What the user has been doing in a form: entering data, or asking for it to be sent.

interface Activity {
  /** The field of the last edit. It is cleared when the user submits the form, but not when a script does. */
  editedField?: EventTarget | null;
  /** The form has been edited since its last submission. */
  isEdited?: boolean;
  /** The form had been edited before its last submission. */
  wasSentEdited?: boolean;
}

const activities = /* @__PURE__ */ new WeakMap<HTMLFormElement, Activity>();

export function watchTyping(form: HTMLFormElement): void {
  const activity: Activity = {};
  activities.set(form, activity);
  function onInput({ target }: Event): void {
    activity.editedField = target;
    activity.isEdited = true;
  }
  // Where Enter only starts a new line, an `input` event follows.
  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === 'Enter') activity.editedField = null;
  }
  form.addEventListener('input', onInput, true);
  form.addEventListener('keydown', onKeyDown, true);
}

export function noteSubmission(form: HTMLFormElement, submitter: HTMLElement | null): void {
  const activity = activities.get(form);
  if (!activity) return;
  if (submitter) activity.editedField = null;
  activity.wasSentEdited = activity.isEdited;
  activity.isEdited = false;
}

/** Whether the last submission carried something that the user had just entered. */
export function wasSentEdited(form: HTMLFormElement): boolean {
  return !!activities.get(form)?.wasSentEdited;
}

/** Whether the focus is still in a field that the user has edited and not submitted, as during an autosave. */
export function isTyping(form: HTMLFormElement): boolean {
  const field = activities.get(form)?.editedField;
  return !!field && field === (form.getRootNode() as Document).activeElement;
}
