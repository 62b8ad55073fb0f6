// A route table and a list of steps, both made from a seed alone, so that two routers can be given the same ones.

/** A number from 0 to 1 that depends only on its arguments, and not on how often or in which order it is asked for. */
export function chance(...keys) {
  let hash = 2166136261;
  for (const character of keys.join('|')) hash = Math.imul(hash ^ character.charCodeAt(0), 16777619);
  hash = Math.imul(hash ^ (hash >>> 15), 2246822507);
  hash = Math.imul(hash ^ (hash >>> 13), 3266489909);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}

export const TAGS = ['x-a', 'x-b', 'x-c', 'x-lit'];
const STEPS = 12;

/** Each pattern, with pieces of URL that it matches. */
const PATTERNS = {
  '/a': ['/a', '/a', '/A'],
  '/b': ['/b'],
  c: ['/c'],
  '/d/': ['/d/'],
  '/': [''],
  '': [''],
  '/:id': ['/1', '/2', '/caf%C3%A9'],
  '/n/:number(\\d+)': ['/n/1', '/n/22'],
  '/o/:option?': ['/o', '/o/x'],
  '/m/:many+': ['/m/x', '/m/x/y'],
  '/w/(.*)': ['/w/', '/w/x/y'],
};
const PAGE_KINDS = ['component', 'component', 'component', 'command', 'fresh', 'shared', 'sometimes', 'redirect'];
const PARENT_KINDS = ['component', 'component', 'component', 'command', 'fresh', 'none', 'none'];

export function makeScenario(seed) {
  let draws = 0;
  const random = () => chance(seed, draws++);
  const pick = (list) => list[Math.floor(random() * list.length)];
  let routeCount = 0;

  function makeRoutes(depth) {
    return Array.from({ length: 2 + Math.floor(random() * 3) }, () => {
      const isParent = depth < 2 && random() < 0.5;
      const patterns = Object.keys(PATTERNS).filter((pattern) => !isParent || !/[*+?]/.test(pattern));
      return {
        id: `r${routeCount++}`,
        path: pick(patterns),
        kind: pick(isParent ? PARENT_KINDS : PAGE_KINDS),
        tag: pick(TAGS),
        hasAction: random() < 0.5,
        animate: random() < 0.15,
        children: isParent ? makeRoutes(depth + 1) : undefined,
        childrenAs: pick(['list', 'list', 'list', 'function', 'new routes']),
      };
    });
  }

  function pathInto(routes) {
    const route = pick(routes);
    const inner = route.children && random() < 0.85 ? pathInto(route.children) : '';
    const own = pick(PATTERNS[route.path]);
    return (inner ? own.replace(/\/$/, '') : own) + inner;
  }

  const routes = [{ id: 'end', path: '/end', kind: 'component', tag: 'x-a' }, ...makeRoutes(0)];
  if (random() < 0.9) routes.push({ id: 'rest', path: '(.*)', kind: 'component', tag: 'x-b' });
  const baseUrl = pick([undefined, '/', '/app/']);
  const anyPath = () => pathInto(routes.slice(1).filter(({ id }) => id !== 'rest')) || '/';

  let path = anyPath();
  const steps = Array.from({ length: STEPS }, () => {
    // Often the path stays, so that only the query changes, or nothing does.
    if (random() < 0.8) path = anyPath();
    const suffix = pick(['', '', '', '', '?q=1', '?q=2', '#here', '?q=1#there']);
    const how = pick(['go', 'go', 'go', 'click', 'click', 'back', 'overtake']);
    return { how, path, suffix, detours: [anyPath(), anyPath()] };
  });
  return { routes, baseUrl, steps };
}
