// Matching, building and start-up, against other routers.
import { createMemoryHistory, createRouter } from 'vue-router';
import { compare, expectSame } from '../lib/compare.js';
import { createStack, matchers, vueRoutes } from '../lib/matchers.js';
import { requestsFor, restPaths } from '../lib/rest-table.js';

/** Ten times the largest cache among the contenders, which is TanStack Router's 1,000 entries. */
const REQUESTS = 10_000;

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));

/** Checks a contender's answers, and returns a function that gives them all again. */
function checkedMatching(name, paths) {
  const requests = requestsFor(paths, REQUESTS);
  const { match, read } = matchers[name](paths);
  for (const { url, ...expected } of requests)
    expectSame(`${name} on ${url}`, read(match(url)), Object.values(expected));
  return () => requests.every(({ url }) => match(url));
}

function matching(paths) {
  const contenders = mapValues(matchers, (_, name) => checkedMatching(name, paths));
  return compare(`Match, ${paths.length} routes`, contenders, { operations: REQUESTS });
}

function scaling(tables) {
  const contenders = tables.map((paths) => [`${paths.length} routes`, checkedMatching('lit-route-stack', paths)]);
  return compare('Match, by size of table', Object.fromEntries(contenders), { operations: REQUESTS, rounds: 101 });
}

function building(paths) {
  const requests = requestsFor(paths, REQUESTS);
  const stack = createStack(paths);
  const vue = createRouter({ history: createMemoryHistory(), routes: vueRoutes(paths) });
  const builders = {
    'lit-route-stack': ({ name, params }) => stack.assemble(name, params),
    'vue-router': ({ name, params }) => vue.resolve({ name, params }).href,
  };
  const contenders = mapValues(builders, (build, name) => {
    for (const request of requests) expectSame(`${name} on ${request.name}`, build(request), request.url);
    return () => requests.every(build);
  });
  return compare(`Build a URL, ${paths.length} routes`, contenders, { operations: REQUESTS });
}

function startUp(paths) {
  const [{ url, name, params }] = requestsFor(paths, 1);
  const contenders = mapValues(matchers, (create, contender) => () => {
    const { match, read } = create(paths);
    expectSame(`${contender} on ${url}`, read(match(url)), [name, params]);
  });
  return compare(`Start-up to first match, ${paths.length} routes`, contenders, { unit: 'ms', warmUps: 0 });
}

export default async function run({ paths }) {
  const tables = paths ? [paths] : [restPaths(150), restPaths(1500)];
  const results = [];
  for (const measure of [startUp, matching, building]) {
    for (const table of tables) results.push(await measure(table));
  }
  return paths ? results : [...results, await scaling(tables)];
}
