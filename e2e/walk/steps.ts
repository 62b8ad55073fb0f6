// Makes a leg of the walk from a seed. A step is a line of text, so that a leg can be printed, cut down and replayed.
//
//   click /x/page/3       does it, and lets everything run until it waits at a gate
//   click /x/page/3 ~2    does it, and goes on to the next step after two microtasks
//   settle                opens every gate, and compares the page with the model

/** Few enough for a browser's 50 history entries, and for Safari's 100 history writes in 10 seconds. */
export const LEG_LENGTH = 50;

const GATES = ['action', 'load', 'guard', 'chunk', 'write', 'answer', 'query', 'blocker'];
const PAGES =
  'page page page read read read vault closed lazy0 lazy1 lazy2 lost boom nowhere moved hop loop inner signout';
/** A large app also has kept pages, dialogs and lazy subtrees. */
const LARGE_PAGES = `${PAGES.replace(' loop', '')} ${'kept kept modal modal deep '.repeat(3).trim()}`;
/** What other code puts in the entries that it writes. */
const STATES = 'null copy text';

const HISTORIES = 'browser shared hash package-browser browser memory package-hash shared package-memory'.split(' ');

/** Where the leg of a seed is walked. Neighbouring seeds go through all the histories. */
export function settingOf(seed) {
  return {
    history: HISTORIES[seed % HISTORIES.length],
    isTabFull: seed % 4 === 0,
    hasNavigationApi: seed % 5 < 3,
    isLarge: seed % 7 < 3,
    gcTime: [0, 50, 300_000][(seed % 11) % 3],
  };
}

/** Mulberry32: neighbouring seeds give unrelated numbers. */
function randomFrom(seed) {
  return () => {
    let bits = (seed = (seed + 0x6d2b79f5) | 0);
    bits = Math.imul(bits ^ (bits >>> 15), bits | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

export function stepsOf(seed) {
  const random = randomFrom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const pick = (list) => list[below(list.length)];
  const word = (words) => pick(words.split(' '));
  let id = 0;
  const { isLarge } = settingOf(seed);
  function path(kinds = isLarge ? LARGE_PAGES : PAGES) {
    const kind = word(kinds);
    // There are few kept pages, so that links lead back to them.
    return `/${word('x x y')}/${kind}/${kind === 'kept' ? below(2) : ++id}`;
  }

  const click = () => `click ${path()}${random() < 0.25 ? `?code=${id}` : ''}`;
  const fragment = () => `fragment ${++id}`;
  const go = () => `go ${word('-1 -1 -1 -2 -3 1 1 2')}`;
  const back = () => 'go -1';
  const refresh = () => 'refresh';
  const send = () => `send ${path('page read')} ${word('view redirect redirect fail')}`;
  const stay = () => `stay ${path('page read')} ${word('nothing nothing redirect fail')} ${word('form call')}`;
  /** Work that is held on its way, and other work that arrives meanwhile. Chance alone seldom lines these up. */
  const race = () => [
    'block none',
    `hold ${GATES.join(' ')}`,
    pick([click, click, back, refresh, refresh, send, stay])(),
    `block ${word('none none slow-yes slow-yes slow-no')}`,
    pick([click, () => `click ${path('closed')}`, back, back, fragment, refresh, send, stay])(),
    // The first may get to its end while the second is still asking.
    ...pick([[], ['hold blocker', 'release 0']]),
  ];

  const moves = [
    [8, click],
    [4, race],
    [1, () => `replace ${path()}`],
    [1, () => `query ${++id} ${word('push replace')}`],
    [1, () => 'again'],
    [2, fragment],
    [6, go],
    [1, () => 'reload'],
    [2, refresh],
    [1, () => 'redraw'],
    [1, () => `preload ${path()}`],
    [3, send],
    [3, stay],
    [1, () => `note ${++id}`],
    [1, () => `burst ${path('page read')}`],
    [1, () => `poll ${2 + below(4)}`],
    [2, () => word('hide stumble stumble network')],
    [isLarge ? 0.5 : 0, () => 'forget'],
    [2, () => `block ${word('none none yes no slow-yes slow-no')}`],
    [2, () => `foreign ${word('wipe wipe keep unseen')}`],
    [
      2,
      () => `intrude ${word('push push replace')} ${word(STATES)} ${path('page page read closed boom nowhere lazy0')}`,
    ],
    [1, () => `drift ${word(STATES)} ${word('refresh back back')} ${path('page read')} ${path('page read')}`],
    [0.5, () => `throttle ${word('throw ignore')} ${1 + below(3)}`],
    [0.3, () => 'break-history'],
    [0.5, () => word('lock lock mend outage')],
    [3, () => `hold ${GATES.filter(() => random() < 0.35).join(' ')}`.trim()],
    [4, () => `release ${below(8)}`],
  ];
  // Each leg leaves out some kinds of step, so that the others meet more often.
  const bag = moves
    .filter((_, index) => !index || random() < 0.75)
    .flatMap(([weight, move]) => Array(weight * 10).fill(move));
  const calm = pick([0.15, 0.3, 0.6]);

  const steps = [];
  for (let room = LEG_LENGTH; room > 0;) {
    const next = [pick(bag)()].flat().slice(0, room);
    room -= next.length;
    if (random() < calm || (next.length > 1 && random() < 0.6)) next.push('settle');
    else if (random() < 0.3) next.push(`${next.pop()} ~${below(pick([3, 60]))}`);
    steps.push(...next);
  }
  return steps;
}
