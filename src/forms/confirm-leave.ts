// An edit is found by comparing the form's data with what was saved, because design systems and custom editors tell of
// a change by events of their own, or not at all.
import { nothing, type ElementPart } from 'lit';
import { AsyncDirective, directive, type DirectiveResult } from 'lit/async-directive.js';
import type { App } from '../browser/create-app.js';
import { afterListeners } from '../browser/dom.js';
import type { Destination } from '../browser/work/blockers.js';
import { problem } from '../diagnostics/problem.js';
import type { Visit } from '../dispatch/state.js';
import { translateFor } from '../dispatch/visit/visit.js';
import { actionOf, onActionChange } from './action-changes.js';
import { draftGuards, type GuardedSubmission } from './draft-guards.js';
import { fingerprintOf } from './fingerprint.js';
import { visitOf } from './form-place.js';

/** One of these comes before any edit, so the data is noted then. */
const BEFORE_EDIT = ['focusin', 'pointerdown', 'keydown', 'beforeinput', 'click', 'drop'];
/** Equal to no fingerprint. It is for an edit that came with no warning, as by autofill. */
const UNKNOWN = '';

/** Whether an event only puts the focus or the caret somewhere. */
function onlyMovesFocus(event: Event): boolean {
  if (event.type === 'keydown') return (event as KeyboardEvent).key === 'Tab';
  const [target] = event.composedPath() as Partial<HTMLInputElement>[];
  const isTextField = target?.selectionStart != null;
  return event.type === 'focusin' || (isTextField && /^(pointerdown|click)$/.test(event.type));
}

/** Follows the edits of one form, and keeps a blocker while there may be any. */
class Draft {
  message = '';
  readonly #form: HTMLFormElement;
  #isActive = false;
  #path?: string | undefined;
  /** The fingerprint of the data that would be no loss. It is `undefined` until the user touches the form. */
  #saved?: string | undefined;
  /** The visit during which the user last worked in the form, unless they have submitted or reset it since. */
  #workedIn?: Visit | undefined;
  /** How many of the form's own submissions are leaving the page. */
  #leaving = 0;
  #submitEvent?: Event | undefined;
  #unblock?: (() => void) | undefined;

  constructor(form: HTMLFormElement) {
    this.#form = form;
    const on = (type: string, listener: (event: Event) => void): void => form.addEventListener(type, listener, true);
    for (const type of BEFORE_EDIT) {
      on(type, (event) => {
        if (!onlyMovesFocus(event)) this.#workedIn = visitOf(form);
        this.#setSaved(this.#saved ?? fingerprintOf(form));
      });
    }
    // Not `change`, which may come long after its edit was sent, when the field loses the focus.
    on('input', () => {
      this.#submitEvent = undefined;
      this.#setSaved(this.#saved ?? UNKNOWN);
    });
    on('reset', (event) =>
      afterListeners(event, () => {
        if (!event.defaultPrevented) this.#forget();
      }),
    );
    on('submit', (event) => (this.#submitEvent = event));
    onActionChange(form, () => this.#forget());
    draftGuards.set(form, (fingerprint) => this.#guard(fingerprint));
  }

  /** A form that is not active, as on a hidden page, has no blocker. Its draft is remembered. */
  setActive(isActive: boolean): void {
    this.#isActive = isActive;
    this.#setSaved(this.#saved);
  }

  /** Call it before a render writes into the form. */
  beforeRender(): void {
    const visit = visitOf(this.#form);
    const path = visit?.url.pathname;
    // Lit keeps the form from /posts/1 to /posts/2, but the draft was the first one's.
    if (path !== this.#path) this.#forget();
    this.#path = path;
    // A render that follows the user's work may be the edit itself, as when a click adds a tag. Any other render, and
    // that of a refresh, only brings data.
    const mayBeEdit = this.#workedIn && this.#workedIn === visit;
    if (!mayBeEdit && !this.#hasChanged()) this.#forget();
  }

  #guard(fingerprint: string): GuardedSubmission {
    const path = this.#path;
    const action = actionOf(this.#form);
    const isSameRecord = (): boolean => path === this.#path && action === actionOf(this.#form);
    let savedBefore: string | undefined;
    let isLeaving = false;
    this.#workedIn = undefined;
    return {
      begin: (leaves) => {
        savedBefore = this.#saved;
        if (!isSameRecord()) return;
        this.#setSaved(fingerprint);
        isLeaving = leaves;
        if (isLeaving) this.#leaving++;
      },
      restoreDraft: () => {
        if (!isSameRecord()) return false;
        this.#setSaved(savedBefore);
        return this.#isEdited();
      },
      end: () => {
        if (isLeaving) this.#leaving--;
      },
    };
  }

  #hasChanged(): boolean {
    return this.#saved !== undefined && this.#saved !== fingerprintOf(this.#form);
  }

  #isEdited(): boolean {
    return this.#form.isConnected && this.#hasChanged();
  }

  #forget(): void {
    this.#workedIn = undefined;
    this.#setSaved(undefined);
  }

  /** Blocks only while there may be an edit: a `beforeunload` listener can keep a page out of the browser's cache. */
  #setSaved(saved: string | undefined): void {
    this.#saved = saved;
    if (saved === undefined || !this.#isActive) return this.#removeBlocker();
    const kernel = visitOf(this.#form)?.kernel;
    if (!kernel) return;
    this.#unblock ??= (kernel.app as App).block((to) => this.#mayLeave(to, kernel.current), {
      // A submit event that nobody has prevented is the browser sending the form itself.
      beforeUnload: () => this.#submitEvent?.defaultPrevented !== false && this.#isEdited(),
      place: this.#form,
    });
  }

  #mayLeave({ method }: Destination, visit: Visit): boolean {
    // Lit's `keyed` drops a form and tells no directive.
    if (!this.#form.isConnected) this.#removeBlocker();
    // The form's own submission may be older than the latest edit, when it has had to wait.
    const isOwnSubmission = method !== 'GET' && this.#leaving > 0;
    return isOwnSubmission || !this.#isEdited() || confirm(translateFor(visit, this.message));
  }

  #removeBlocker(): void {
    this.#unblock?.();
    this.#unblock = undefined;
  }
}

class ConfirmLeaveDirective extends AsyncDirective {
  #draft?: Draft;

  render(_message?: string): unknown {
    return nothing;
  }

  override update({ element: form }: ElementPart, [message = 'Leave without saving?']: [string?]): unknown {
    if (!(form instanceof HTMLFormElement)) throw problem('not-a-form', 'confirmLeave() is not in a <form> tag');
    this.#draft ??= new Draft(form);
    this.#draft.message = message;
    // An element of a hidden page may render while the user is on another page, which is not the form's.
    if (this.isConnected) this.#draft.beforeRender();
    this.#draft.setActive(this.isConnected);
    return nothing;
  }

  protected override disconnected(): void {
    this.#draft?.setActive(false);
  }

  protected override reconnected(): void {
    this.#draft?.setActive(true);
  }
}

/**
 * Asks before the user leaves a form that has been edited and not sent. The message goes through `translate`.
 *
 * @example html`<form method="post" ${routeForm()} ${confirmLeave('Leave without saving?')}>…</form>`
 */
export const confirmLeave: (message?: string) => DirectiveResult = /* @__PURE__ */ directive(ConfirmLeaveDirective);
