// What must hold whenever the walk has settled. Each check gives the faults that it finds.
import { currentRoute } from 'lit-route-stack';
import { submissions } from 'lit-route-stack/forms';
import { pageOf } from './model';
import { address } from './histories';

const all = (selector) => [...document.querySelectorAll(selector)];
const textOf = (selector) =>
  all(selector)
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
    org ? differs("The layout's organisation", textOf('nav'), org) : [],
  ];
}

function dataIsFresh({ world, mayBeStale }) {
  if (mayBeStale) return [];
  return [
    ...all('[data-source]').map((stamp) =>
      differs(`The data of the ${stamp.dataset.source}`, +stamp.textContent, world.version),
    ),
    ...all('output').map((note) => differs('The cached note', +note.textContent, world.note)),
  ];
}

function writesRanOnce({ world }) {
  return [...world.writes].map(([id, { runs, shouldRun, wasAborted }]) => [
    shouldRun.includes(runs) ? [] : `Write ${id} ran ${runs} times`,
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

export const check = (leg) =>
  [pageAgrees, dataIsFresh, writesRanOnce, nothingIsPending, historyIsClean].map((one) => one(leg)).flat(3);

/** For a step that nothing overlapped, the model knows the whole history: `{ urls, index }`. */
export function checkHistory({ session }, expected) {
  const actual = { urls: session.entries.map(({ url }) => url), index: session.index };
  const pagesOf = ({ urls, index }) => ({ pages: urls.map((url) => pageOf(url) + (url.match(/#.*/) ?? '')), index });
  return differs('The history', pagesOf(actual), pagesOf(expected));
}
