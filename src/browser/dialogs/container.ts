// The element that a dialog is rendered in, and the native <dialog> of its frame.
import { html, render, type RootPart } from 'lit';
import type { Visit } from '../../dispatch/state.js';
import { ancestry, renderAt } from '../../view/scope.js';
import { focusElement } from '../arrival/focus.js';
import { findDeep } from '../dom.js';
import { visitsByRoot } from '../page-places.js';

const HEADINGS = 'h1,h2,h3,h4,h5,h6,[role=heading]';

export const nativeFrame = (content: unknown): unknown => html`<dialog class="route-dialog">${content}</dialog>`;

export class DialogContainer {
  readonly element: HTMLElement = document.createElement('div');
  #part?: RootPart;
  /** The name that the kit has given the dialog, as against one from the app's own frame. */
  #label?: string;

  /** `requestClose` asks for a navigation, which the blockers may refuse. */
  constructor(requestClose: () => void) {
    this.element.style.display = 'contents';
    const onClosing = (event: Event): void => {
      // A file input fires `cancel` too, and the view may have dialogs of its own.
      const dialog = this.#dialog();
      if (!dialog || event.target !== dialog || !this.#part) return;
      // `close` comes a task late, when the dialog may have been opened again.
      if (event.type === 'close' && dialog.open) return;
      event.preventDefault();
      requestClose();
    };
    // Escape gives `cancel`. A form with method="dialog" gives only `close`, as does a second Escape in Chromium.
    for (const type of ['cancel', 'close']) this.element.addEventListener(type, onClosing, true);
  }

  contains(node: Node | undefined): boolean {
    return ancestry(node).includes(this.element);
  }

  /** The container goes in the outlet, so that the styles which reach a page reach the dialog too. */
  show(visit: Visit, content: unknown, outlet: Element): void {
    const { element } = this;
    visitsByRoot.set(element, visit);
    if (element.parentNode !== outlet) {
      // A dialog that has left the document stays `open`, but is no longer modal.
      this.#dialog()?.removeAttribute('open');
      outlet.append(element);
    }
    this.#part = renderAt(element, () => render(content, element));
    this.open();
  }

  open(): void {
    const dialog = this.#dialog();
    // The DOMs of test runners lack the method.
    if (dialog?.isConnected && !dialog.open) dialog.showModal?.();
  }

  /** Names a native dialog after its heading, unless the frame has named it. */
  label(fallback: string): void {
    const dialog = this.#dialog();
    const isNamedByFrame =
      dialog?.hasAttribute('aria-labelledby') || (dialog?.getAttribute('aria-label') ?? undefined) !== this.#label;
    if (!dialog || isNamedByFrame) return;
    this.#label = findDeep(dialog, HEADINGS)?.textContent?.trim() || fallback;
    dialog.setAttribute('aria-label', this.#label);
  }

  /** Any other frame than a native one manages the focus itself. */
  focus(): void {
    const dialog = this.#dialog();
    if (!dialog) return;
    const focused = findDeep(dialog, '[autofocus]', focusElement) ?? findDeep(dialog, HEADINGS, focusElement);
    if (!focused && !dialog.matches(':focus-within')) focusElement(dialog);
  }

  remove(): void {
    const part = this.#part;
    this.#part = undefined;
    this.#dialog()?.close?.();
    part?.setConnected(false);
    this.element.remove();
  }

  #dialog(): HTMLDialogElement | null {
    return [...this.element.children].find((child): child is HTMLDialogElement => child.localName === 'dialog') ?? null;
  }
}
