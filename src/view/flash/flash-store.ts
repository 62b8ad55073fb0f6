// When a flash message shows, and when it goes.
import { isBefore, type Moment } from '../../dispatch/data-store.js';
import type { Kernel, Visit } from '../../dispatch/state.js';
import { checkRegion } from './check-region.js';

const FLASH_TYPES = ['default', 'success', 'info', 'warning', 'error'] as const;

/** A message of the `flashMessenger`. */
export interface FlashMessage {
  readonly type: (typeof FLASH_TYPES)[number];
  readonly text: string;
}

export interface FlashStore {
  /** Those for the current page. */
  readonly shown: readonly FlashMessage[];
  /** Called when `shown` has changed. */
  readonly watchers: Set<() => void>;
  add(message: FlashMessage, source: Visit): void;
}

/** Past this the oldest go. */
export const MAX_MESSAGES = 10;

const stores = /* @__PURE__ */ new WeakMap<Kernel, FlashStore>();

const isSame = (a: FlashMessage, b: FlashMessage): boolean => a.type === b.type && a.text === b.text;

export function isFlashMessage(value: unknown): value is FlashMessage {
  const { type, text } = Object(value) as FlashMessage;
  return FLASH_TYPES.includes(type) && typeof text === 'string';
}

/** A request shows one page at most, so all of its messages are for that page, or else for the next request. */
export function keepFlashIn(kernel: Kernel, messages: FlashMessage[]): void {
  stores.set(kernel, {
    shown: messages,
    watchers: new Set(),
    add(message) {
      if (!messages.some((other) => isSame(other, message)) && messages.push(message) > MAX_MESSAGES) messages.shift();
    },
  });
}

/** What a server has put on the page that the app is about to take over. */
function servedMessages(): FlashMessage[] {
  const elements = globalThis.document?.querySelectorAll<HTMLElement>('.flash-messages > [data-flash]') ?? [];
  return [...elements]
    .map(({ dataset, textContent }) => ({ type: dataset.flash, text: textContent }))
    .filter(isFlashMessage);
}

function createStore(kernel: Kernel): FlashStore {
  const { hooks, data } = kernel;
  const watchers = new Set<() => void>();
  /** `since` is the moment when a message's work began, or when the message was shown. */
  let waiting: { readonly message: FlashMessage; readonly since: Moment; readonly source?: Visit }[] = [];
  let shown: typeof waiting = [];
  // An embedded app must not take those of the page around it.
  if (!kernel.current.page.layouts && !(kernel.config as { root?: unknown }).root)
    waiting = servedMessages().map((message) => ({ message, since: 0 }));

  /** A message takes the place of those that were visible before its work began, but not of its neighbours'. */
  function show(due: typeof waiting, isNewPage?: boolean): void {
    if (__DEV__) checkRegion(kernel, watchers, due[0]?.message.text);
    if (!due.length && !(isNewPage && shown.length)) return;
    const kept = shown.filter(
      (old) =>
        !isNewPage && due.every(({ message, since }) => isBefore(since, old.since) && !isSame(message, old.message)),
    );
    shown = [...kept, ...due.map(({ message }) => ({ message, since: data.now() }))].slice(-MAX_MESSAGES);
    waiting = waiting.filter((each) => !due.includes(each));
    for (const watcher of watchers) watcher();
  }

  // With no page on its way, as after a submission that stays, the current page is the one.
  const showIfIdle = (): unknown =>
    (kernel.app as { pending?: URL }).pending ?? (kernel.current.page.layouts && show(waiting));
  hooks.ended.add(showIfIdle);
  // A refresh is the same page still, so a poll neither clears a message nor takes one that is meant for the next page.
  hooks.shown.add((visit) =>
    visit.isRefresh ? show(waiting.filter(({ source }) => source === visit)) : show(waiting, true),
  );

  return {
    watchers,
    get shown() {
      return shown.map(({ message }) => message);
    },
    add(message, source) {
      const isFromPage = source === kernel.current;
      const added = { message, source, since: isFromPage ? data.now() : source.asOf };
      waiting = [...waiting.filter((other) => !isSame(other.message, message)), added].slice(-MAX_MESSAGES);
      // An event handler may be about to navigate.
      if (isFromPage) setTimeout(showIfIdle);
    },
  };
}

export function flashStoreOf(kernel: Kernel): FlashStore {
  const store = stores.get(kernel) ?? createStore(kernel);
  stores.set(kernel, store);
  return store;
}
