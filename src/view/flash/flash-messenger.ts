import { html, type TemplateResult } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Context } from '../../dispatch/api/context.js';
import type { Visit } from '../../dispatch/state.js';
import type { OwnedContext } from '../../dispatch/visit/context.js';
import { translateFor } from '../../dispatch/visit/visit.js';
import { activeVisit } from '../scope.js';
import { flashStoreOf, type FlashMessage, type FlashStore } from './flash-store.js';

/** Messages for the next page shown. They are text, and go through `translate`. */
export interface FlashMessenger {
  /** Adds a plain message, which is shown with `data-flash="default"`. */
  addMessage(text: string): this;
  /** Adds a message that is shown with `data-flash="success"`. */
  addSuccessMessage(text: string): this;
  /** Adds a message that is shown with `data-flash="info"`. */
  addInfoMessage(text: string): this;
  /** Adds a message that is shown with `data-flash="warning"`. */
  addWarningMessage(text: string): this;
  /** Adds a message that is shown with `data-flash="error"`. */
  addErrorMessage(text: string): this;
  /** The live region that shows them. Put it in the layout: a screen reader heeds only a region that stays. */
  render(): TemplateResult;
}

class MessagesDirective extends AsyncDirective {
  #store?: FlashStore;
  #visit?: Visit;
  #redraw = (): void => this.setValue(this.render(this.#store!, this.#visit!));

  render(store: FlashStore, visit: Visit): unknown {
    // By identity, so that a second "Saved" is a new element, and is announced again.
    return repeat(
      store.shown,
      (message) => message,
      ({ type, text }) => html`<p class="flash-message" data-flash=${type}>${translateFor(visit, text)}</p>`,
    );
  }

  override update(_part: unknown, [store, visit]: [FlashStore, Visit]): unknown {
    if (store !== this.#store) this.disconnected();
    [this.#store, this.#visit] = [store, visit];
    if (this.isConnected) store.watchers.add(this.#redraw);
    return this.render(store, visit);
  }

  protected override reconnected(): void {
    this.#store!.watchers.add(this.#redraw);
    this.#redraw();
  }

  protected override disconnected(): void {
    this.#store?.watchers.delete(this.#redraw);
  }
}

const messages = /* @__PURE__ */ directive(MessagesDirective);

/**
 * Says something once, on the next page shown. In an action, a guard or a listener, pass its context.
 *
 * @example flashMessenger(context).addSuccessMessage('Saved');
 * @example html`${flashMessenger().render()}<main>${content}</main>` // in the layout
 */
export function flashMessenger(context?: Pick<Context, 'location' | 'signal'>): FlashMessenger {
  const visit = (context as OwnedContext | undefined)?.owner?.visit ?? activeVisit();
  const store = flashStoreOf(visit.kernel);
  const adder = (type: FlashMessage['type']) => (text: string) => {
    if (!visit.isPreload) store.add({ type, text: String(text) }, visit);
    return messenger;
  };
  const messenger: FlashMessenger = {
    addMessage: adder('default'),
    addSuccessMessage: adder('success'),
    addInfoMessage: adder('info'),
    addWarningMessage: adder('warning'),
    addErrorMessage: adder('error'),
    render: () => html`<div class="flash-messages" aria-live="polite">${messages(store, visit)}</div>`,
  };
  return messenger;
}
