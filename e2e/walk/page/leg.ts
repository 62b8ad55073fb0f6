// Runs in the page: takes a new app through a list of steps, and gives the first faults that the checks find.
import { clock, createGates } from './clock';
import { createWalkedApp } from './app';
import { check, checkHistory, checkUnderWay } from './checks';
import { createModel, pageOf } from './model';
import { createMoves } from './moves';
import { setTabHidden } from './strains';
import { address, openHistory } from './histories';

const START = '/x/page/0';
/** A person's pace, which stays within the kit's budget of history writes. */
const STEP_TIME = 700;
/** Longer than any wait of the kit's, and shorter than the cache keeps data. */
const LONGEST_WAIT = 15_000;
const MAX_TURNS = 1000;
const PLANNED = /planned: |\[(too-many-hops|history-failed)\]/;

let faults = [];
const fault = (text) => void faults.push(text);
addEventListener('error', (event) => {
  event.preventDefault();
  if (!PLANNED.test(event.message)) fault(`Reported: ${event.message}`);
});
addEventListener('unhandledrejection', ({ reason }) => fault(`Unhandled rejection: ${reason}`));
// Offline, a lost chunk is an error page. Online it is a full load, which would end the leg.
Object.defineProperty(navigator, 'onLine', { value: false });

function changed({ urls, index }, { push, replace, go = 0 }) {
  if (push) return { urls: [...urls.slice(0, index + 1), push], index: index + 1 };
  return { urls: replace ? urls.with(index, replace) : urls, index: index + go };
}

function createLeg({ history: historyName = 'browser', ...setting }) {
  clock.takeOver();
  document.body.innerHTML = '<route-outlet></route-outlet><aside></aside>';
  const world = { version: 0, note: 0, writes: new Map(), requests: 0, ...setting };
  const gates = createGates();
  const { session, routeHistory, ...history } = openHistory(historyName, START, fault);

  /** Takes turns until nothing moves. `nudge` gives whether it has set something going. */
  async function runUntilStill(nudge) {
    for (let turn = 0; turn < MAX_TURNS; turn++) {
      await clock.nextTask();
      const traversal = session.traversal();
      if (traversal) await traversal;
      else if (!nudge()) return;
    }
    fault('The app never comes to rest');
  }

  const leg = {
    world,
    gates,
    session,
    history,
    app: createWalkedApp(world, gates, routeHistory),
    model: createModel(world, START),
    controls: document.querySelector('aside'),
    step: 'start',
    unanswered: new Set(),
    expectAnswer(promise) {
      const { step } = leg;
      leg.unanswered.add(step);
      Promise.resolve(promise).then(
        () => leg.unanswered.delete(step),
        (error) => fault(`${step} rejected: ${error}`),
      );
    },
    runToGates: () => runUntilStill(() => clock.runTimer()),
    runAll: () => runUntilStill(() => clock.runTimer() || gates.open(0) || clock.runTimer(LONGEST_WAIT)),
  };
  return leg;
}

async function walk(leg, steps) {
  const { session, model } = leg;
  const { atAnyTime, whenStill, whenSettled } = createMoves(leg);
  /** What the history should be after each step since the walk last settled, had that been the only one. */
  let histories = [];

  async function settle() {
    await leg.runToGates();
    setTabHidden(false);
    await leg.runAll();
    // A page whose entry cannot be written is not shown.
    if (session.hasBroken) model.loosen();
    // A refresh of this page is redirected, so it may be what has failed. That leaves the old data, as it should.
    if (session.hasBroken && address().includes('/loop/')) await (leg.app.refresh(), leg.runAll());
    // A blocker may refuse that redirect too.
    leg.mayBeStale = leg.hasRefused && address().includes('/loop/');
    faults.push(...check(leg));
    if (histories.length === 1 && histories[0] && !session.hasBroken) faults.push(...checkHistory(leg, histories[0]));
    histories = [];
    session.hasBroken = false;
    model.settleOn(pageOf(address()));
    leg.controls.replaceChildren();
  }

  await leg.app.start();
  for (const [index, step] of [...steps, 'settle'].entries()) {
    const [text, microtasks] = step.split(' ~');
    const [name, ...args] = text.split(' ');
    leg.step = `step ${index} (${text})`;
    if (name === 'settle' || name in whenSettled) await settle();
    else if (name in whenStill) await leg.runToGates();
    if (faults.length) return index + 1;
    if (name === 'settle') continue;

    const before = { urls: session.entries.map(({ url }) => url), index: session.index };
    const result = (atAnyTime[name] ?? whenStill[name] ?? whenSettled[name])(...args);
    const change = result instanceof Promise ? await result : result;
    histories.push(change && changed(before, change));

    if (microtasks) {
      for (let count = 0; count < microtasks; count++) await undefined;
      continue;
    }
    await leg.runToGates();
    faults.push(...checkUnderWay(leg, index + 1));
    clock.pass(STEP_TIME);
  }
  return steps.length;
}

/** Gives the faults, and how many of the steps it took to find them. */
window.walkLeg = async (steps, setting) => {
  faults = [];
  const leg = createLeg(setting);
  const taken = await walk(leg, steps).catch((error) => (fault(`${leg.step} threw: ${error}`), steps.length));
  const found = [...faults];
  setTabHidden(false);
  dispatchEvent(new Event('online'));
  leg.app.stop();
  await leg.session.rewind().catch((error) => found.push(`Rewinding failed: ${error}`));
  return { faults: found, taken };
};
