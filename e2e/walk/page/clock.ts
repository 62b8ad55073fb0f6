// Timers and gates that the walk opens itself, so that it never sleeps and a leg runs the same way each time.
const real = { setTimeout: setTimeout.bind(window), clearTimeout: clearTimeout.bind(window) };
const timers = new Map();
/** The kit never waits this long. WebKit's driver does, on the page's `setTimeout`, to give up on a script. */
const NEVER = 30_000;
let now = 0;
let lastId = 1e9;

function takeOver() {
  timers.clear();
  window.setTimeout = (run, delay = 0, ...args) => {
    timers.set(++lastId, { at: delay < NEVER ? now + delay : Infinity, run, args });
    return lastId;
  };
  window.clearTimeout = (id) => timers.delete(id) || real.clearTimeout(id);
  performance.now = () => now;
}

const nextTask = () => new Promise((resolve) => ((window.onmessage = resolve), postMessage(0)));

/** Waits in real time for something that the browser does by itself. */
export function browserEvent(type) {
  return new Promise((resolve, reject) => {
    const timer = real.setTimeout(() => reject(new Error(`The browser fired no ${type} event`)), 20_000);
    addEventListener(type, function onEvent({ isTrusted }) {
      if (!isTrusted) return;
      removeEventListener(type, onEvent);
      resolve(real.clearTimeout(timer));
    });
  });
}

export const clock = {
  nextTask,
  pass: (milliseconds) => void (now += milliseconds),
  takeOver,
  /** Runs the first timer that is due within that time. Gives whether there was one. */
  runTimer(within = 0) {
    const [id, timer] = [...timers].sort(([, a], [, b]) => a.at - b.at)[0] ?? [];
    if (!timer || timer.at > now + within) return false;
    timers.delete(id);
    now = Math.max(now, timer.at);
    timer.run(...timer.args);
    return true;
  },
};

export function createGates() {
  const waiting = [];
  const gates = {
    held: [],
    /** Waits, if gates of that kind are being held. */
    pass: (kind) => gates.held.includes(kind) && new Promise((open) => waiting.push({ kind, open })),
    /** Gives whether there was a gate to open. */
    open(choice) {
      const [gate] = waiting.splice(choice % waiting.length, 1);
      gate?.open();
      return !!gate;
    },
    openFirst(kind) {
      const index = waiting.findIndex((gate) => gate.kind === kind);
      return index >= 0 && gates.open(index);
    },
  };
  return gates;
}
