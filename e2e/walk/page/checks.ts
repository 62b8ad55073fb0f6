// What must hold while work is under way, and whenever the walk has settled. Each check gives the faults that it finds.
import { currentRoute } from 'lit-route-stack';
import { submissions } from 'lit-route-stack/forms';
import { pageOf } from './model';
import { address } from './histories';

const all = (selector) => [...document.querySelectorAll(selector)];
/** Looks in the dialog, if one is open. */
const textOf = (selector) =>
  all(`${all('dialog').length ? 'dialog ' : ''}${selector}`)
    .map(({ textContent }) => textContent)
    .join() || undefined;

function differs(what, actual, expected) {
  const [is, should] = [actual, expected].map((value) => JSON.stringify(value));
  return is === should ? [] : [`${what} is ${is}, and should be ${should}`];
}

function pageAgrees({ model }) {
  const page = pageOf(address());
  if (!model.possible.includes(page)) return [`The address is ${page}, and should be ${model.possible.join(' or ')}`];
  const { route, id, org, heading, description } = model.describe(page);
  return [
    differs('The route', [currentRoute().getRoute(), currentRoute().getParam('id')], [route, id]),
    differs('The heading', textOf('h1'), heading),
    differs('The title', document.title, heading),
    differs(
      'The description',
      all('meta[name=description]').map(({ content }) => content),
      description,
    ),
    org && !all('dialog').length ? differs("The layout's organisation", textOf('nav'), org) : [],
  ];
}

function dataIsFresh({ world, mayBeStale }) {
  // The answer to a form is refreshed only once the dialog over it has closed.
  const isAnswerCovered = all('dialog').length && all('s').length;
  if (mayBeStale || isAnswerCovered) return [];
  return [
    ...all('[data-source]').map((stamp) =>
      differs(`The data of the ${stamp.dataset.source}`, +stamp.textContent, world.version),
    ),
    ...all('output').map((note) => differs('The cached note', +note.textContent, world.note)),
  ];
}

function writesRanOnce({ world }) {
  return [...world.writes].map(([id, { runs, shouldRun, wasAborted, wasEarly }]) => [
    shouldRun.includes(runs) ? [] : `Write ${id} ran ${runs} times`,
    wasEarly ? `Write ${id} overtook the one before it` : [],
    wasAborted ? `Write ${id} was aborted` : [],
  ]);
}

function nothingIsPending({ app, unanswered }) {
  return [
    differs('app.pending', app.pending, undefined),
    differs('The number of submissions', submissions().length, 0),
    differs(
      'What is busy',
      all('[aria-busy]').map(({ localName }) => localName),
      [],
    ),
    differs('What has not answered', [...unanswered], []),
  ];
}

function historyIsClean({ session: { entries } }) {
  return entries.map(({ url, removedCode }) => [
    /moved|hop|signout/.test(url) ? `A redirect has left the entry ${url}` : [],
    removedCode && url.match(/code=(\d+)/)?.[1] === removedCode ? `The removed code is back in ${url}` : [],
  ]);
}

/** The page, its route and its head change together, whatever else is going on. */
function screenIsWhole({ world }) {
  const heading = textOf('h1');
  const id = heading?.match(/^(?:\/\w+\/\w+\/|\d+ )(\w+)/)?.[1];
  const dialogCount = all('[data-is-dialog=true]').length;
  const showsDialog = currentRoute().is('org/modal') && !!world.isLarge;
  return [
    differs('The title under way', document.title, heading),
    differs("The route's id under way", currentRoute().getParam('id'), id),
    differs('The number of modal dialogs', all('dialog:modal').length, showsDialog ? all('dialog').length : 0),
    differs('The number of views in a dialog', all('dialog [data-is-dialog]').length, dialogCount),
    differs('The number of headings', all('h1').length, 1 + all('dialog').length),
    world.isLarge ? all('[data-first]').map(({ dataset }) => differs('A kept page', dataset.path, dataset.first)) : [],
  ];
}

/** On average. A loop of requests passes this within a step or two. */
const REQUESTS_PER_STEP = 3;

export const checkUnderWay = (leg, stepsTaken) =>
  [
    screenIsWhole(leg),
    [...leg.world.writes].map(([id, { runs }]) => (runs > 1 ? `Write ${id} ran ${runs} times` : [])),
    leg.world.requests > 10 + REQUESTS_PER_STEP * stepsTaken ? `${leg.world.requests} requests were made` : [],
  ].flat(3);

export const check = (leg) =>
  [pageAgrees, screenIsWhole, dataIsFresh, writesRanOnce, nothingIsPending, historyIsClean]
    .map((one) => one(leg))
    .flat(3);

/** For a step that nothing overlapped, the model knows the whole history: `{ urls, index }`. */
export function checkHistory({ session }, expected) {
  const actual = { urls: session.entries.map(({ url }) => url), index: session.index };
  const pagesOf = ({ urls, index }) => ({ pages: urls.map((url) => pageOf(url) + (url.match(/#.*/) ?? '')), index });
  return differs('The history', pagesOf(actual), pagesOf(expected));
}
