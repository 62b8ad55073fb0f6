// How `routeForm` tells `confirmLeave` about a form's submissions. Either directive can be used without the other.

/** One submission, as `confirmLeave` follows it. */
export interface GuardedSubmission {
  /** The data is on its way, and counts as saved. `leaves` says that the submission is itself to leave the page. */
  begin(leaves: boolean): void;
  /** The data has not been saved after all. Returns whether the form now holds an unsaved draft. */
  restoreDraft(): boolean;
  end(): void;
}

/** For each form that has `confirmLeave`, the function to call with its fingerprint when it is submitted. */
export const draftGuards = /* @__PURE__ */ new WeakMap<HTMLFormElement, (fingerprint: string) => GuardedSubmission>();
