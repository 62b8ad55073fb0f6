// The steps in which other code on the page writes history.
import { address } from './histories';
import { pageOf } from './model';

/** `visit` tells the model of a navigation. */
export function createOthersMoves(leg, visit) {
  const { app, model, session } = leg;
  const { instance, hrefOf, isMemory, isShared } = leg.history;

  const stateOf = (kind, url) => ({ null: null, copy: history.state, text: `at ${url}` })[kind];
  const write = (how, state, url) =>
    session.asOthers(() => history[`${how}State`](stateOf(state, url), '', hrefOf(url)));

  const whenStill = {
    /** A sign-in library removes its code from the URL, and may wipe the entry's state. */
    foreign(how) {
      if (isMemory) return {};
      const state = how === 'keep' ? { ...history.state, other: 1 } : {};
      // On a shared history that would be a navigation, which `intrude` covers.
      if (isShared) session.asOthers(() => history.replaceState(state, ''));
      else session.removeCode(state, how === 'unseen' && !instance);
      return {};
    },
    /** Another router navigates, and the app is to follow at once. */
    intrude(how, state, url) {
      if (isMemory && !instance) return {};
      // Only a write can undo a replace that is refused, so a broken history would have to keep the other URL.
      if (how === 'replace') session.refusals = session.refusals.filter((refusal) => refusal !== 'break');
      model.moveHistory();
      const change = visit(url, how);
      model.hasTraversed = true;
      if (isMemory) {
        session.record(url, how === 'push');
        instance[how](url);
      } else if (instance) session.asOthers(() => instance[how](url));
      else write(how, state, url);
      if (!instance && !isShared) dispatchEvent(new PopStateEvent('popstate', { state: history.state }));
      // A push that is refused stays in the history, as the entry ahead.
      return change?.[how] ? change : undefined;
    },
  };

  const whenSettled = {
    /** Other code pushes two pages and tells nobody. The app follows at its next refresh, or at Back. */
    async drift(state, next, first, second) {
      if (isMemory || isShared) return {};
      write('push', state, first);
      write('push', state, second);
      const end = next === 'back' && !model.isRefusing() ? first : second;
      const ends = next === 'back' && model.isUnsure() ? [first, second] : [end];
      session.refusals = [];
      if (next === 'back') session.go(-1);
      await leg.runAll();
      leg.expectAnswer(app.refresh());
      await leg.runAll();
      if (!ends.includes(pageOf(address()))) throw new Error(`The address is ${address()}, and should be ${end}`);
      model.settleOn(pageOf(address()));
    },
  };

  return { whenStill, whenSettled };
}
