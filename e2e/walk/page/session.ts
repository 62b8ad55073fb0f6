// Watches the browser's real history, and keeps a list of its entries that owes nothing to the kit's own records.
import { browserEvent } from './clock';

const native = Object.fromEntries(
  ['pushState', 'replaceState', 'go'].map((name) => [name, history[name].bind(history)]),
);

/** `address()` reads the app's URL, and `hrefOf(url)` writes one. */
export function watchSession(start, fault, { address, hrefOf }) {
  native.pushState(null, '', hrefOf(start));
  const traversals = [];
  let isWriteOwed = false;
  let isOthers = false;
  const session = {
    entries: [{ url: start }],
    index: 0,
    /** What the browser does with the next writes, in place of taking them: `throw`, `ignore` or `break`. */
    refusals: [],
    hasBroken: false,
    go: (delta) => history.go(delta),
    /** Resolves when the next traversal that has been asked for has happened. */
    traversal: () => traversals.length > 0 && browserEvent('popstate'),
    /** Makes writes that are not the app's. The browser takes them all. */
    asOthers(write) {
      isOthers = true;
      write();
      isOthers = false;
    },
    /** As a sign-in library does once it has read its code. One that `isUnseen` kept the method from before the app. */
    removeCode(state, isUnseen) {
      const url = new URL(address(), location.origin);
      const entry = session.entries[session.index];
      // The app's delayed write may be of this very URL, and the last one must land.
      if (!isWriteOwed) entry.removedCode ??= url.searchParams.get('code');
      url.searchParams.delete('code');
      const href = hrefOf(url.href.slice(url.origin.length));
      session.asOthers(() => (isUnseen ? native : history).replaceState(state, '', href));
      entry.url = address();
    },
    /** Goes back to where the leg began, so that the next one has the same room. */
    async rewind() {
      while (traversals.length) await session.traversal();
      removeEventListener('popstate', onPopState);
      native.go(-session.index - 1);
      await browserEvent('popstate');
    },
  };

  const push = () => session.entries.splice(++session.index, Infinity, { url: address() });

  function onPopState({ isTrusted }) {
    if (!isTrusted) return;
    if (traversals.length) session.index += traversals.shift();
    else if (address() !== session.entries[session.index].url) push();
    const { url } = session.entries[session.index];
    if (url !== address()) fault(`The browser is at ${address()}, in an entry that was ${url}`);
  }
  addEventListener('popstate', onPopState);

  const watched = (method, record) => (state, _, url) => {
    const refusal = isOthers ? undefined : session.refusals.shift();
    if (!isOthers) isWriteOwed = refusal === 'ignore' || refusal === 'throw';
    if (refusal === 'ignore') return;
    session.hasBroken ||= refusal === 'break';
    if (refusal) throw new DOMException('Refused', refusal === 'throw' ? 'SecurityError' : 'QuotaExceededError');
    if (traversals.length) fault(`${method} to ${url} during a traversal, which each browser treats differently`);
    native[method](state, '', url);
    record();
  };
  history.pushState = watched('pushState', push);
  history.replaceState = watched('replaceState', () => (session.entries[session.index].url = address()));
  history.go = (delta) => {
    const target = traversals.reduce((index, earlier) => index + earlier, session.index + delta);
    if (!delta || target < 0) return fault(`history.go(${delta}) would have left the app`);
    if (target >= session.entries.length) return;
    traversals.push(delta);
    native.go(delta);
  };
  return session;
}
