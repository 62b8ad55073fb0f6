import fc from 'fast-check';
import { afterEach, expect, it } from 'vitest';
import { takeWarnings } from '../../test/fail-on-warning.js';
import { pairs, regex, TreeRouteStack } from './index.js';

const settings = { seed: 20240229, numRuns: 300 };

// Random tables are full of slips.
afterEach(() => void takeWarnings());

// Each piece of a pattern, with the regular expression that it stands for. `#` becomes a unique name.
const pieces = [
  ...['/a', '/b', '/', '-', 'a', '/a/b'].map((text) => [text, text]),
  ['/:#:', '/(?<#>[^/]+)'],
  [':#:', '(?<#>[^/]+)'],
  [':#{-}:', '(?<#>[^-]+)'],
  ...['\\d+', '[ab]*', '.*', '[a/]+', '.+?'].map((constraint) => ['/:#:', `/(?<#>${constraint})`, constraint]),
];
const { pattern, table } = fc.letrec((tie) => ({
  pattern: fc.array(
    fc.oneof(
      { maxDepth: 2 },
      { arbitrary: fc.constantFrom(...pieces), weight: 3 },
      { arbitrary: fc.record({ optional: tie('pattern') }), weight: 1 },
    ),
    { minLength: 1, maxLength: 3 },
  ),
  table: fc.array(
    fc.record({
      parts: tie('pattern'),
      priority: fc.constantFrom(0, 0, 1, -1),
      mayTerminate: fc.constantFrom(true, true, false),
      children: fc.oneof({ maxDepth: 2 }, fc.constant([]), tie('table')),
    }),
    { maxLength: 4 },
  ),
}));
const url = fc
  .array(fc.constantFrom('/a', '/b', '/1', '/', '-', 'a'), { maxLength: 5 })
  .map((bits) => `/${bits.join('').replace(/^\//, '')}`);

/** A table, and the plain way to match it: one regular expression a route, in order. */
function realise(specs, prefix = '', above = '', counter = { next: 0 }) {
  const entries = specs.map(({ parts, priority, mayTerminate, children }, index) => {
    const constraints = {};
    const write = (list) =>
      list.reduce(
        ([path, source], part) => {
          if (part.optional) {
            const inner = write(part.optional);
            return [`${path}[${inner[0]}]`, `${source}(?:${inner[1]}|)`];
          }
          const name = `p${counter.next++}`;
          if (part[2]) constraints[name] = part[2];
          return [path + part[0].replace('#', name), source + part[1].replace('#', name)];
        },
        ['', ''],
      );
    const [path, source] = write(parts);
    const name = `${prefix}r${index}`;
    const below = realise(children, `${name}/`, above + source, counter);
    const own = mayTerminate ? [{ name, expression: RegExp(`^${above}${source}$`) }] : [];
    return {
      key: `r${index}`,
      route: { path, constraints, priority, mayTerminate, children: below.routes },
      walk: [...own, ...below.walk],
    };
  });
  return {
    routes: Object.fromEntries(entries.map(({ key, route }) => [key, route])),
    walk: [1, 0, -1]
      .flatMap((priority) => entries.filter(({ route }) => route.priority === priority).reverse())
      .flatMap(({ walk }) => walk),
  };
}

function plainMatch(walk, path) {
  for (const { name, expression } of walk) {
    const found = expression.exec(path) ?? (path === '/' && expression.exec(''));
    if (found)
      return { name, params: Object.fromEntries(Object.entries(found.groups ?? {}).filter(([, value]) => value)) };
  }
  return null;
}

it('matches as a plain ordered walk does, and never a route that it called shadowed', () => {
  let matched = 0;
  fc.assert(
    fc.property(table, fc.array(url, { minLength: 30, maxLength: 30 }), (specs, urls) => {
      const { routes, walk } = realise(specs);
      const stack = new TreeRouteStack(routes);
      const shadowed = takeWarnings().map((warning) => /Route "(.*)" can never match/.exec(warning)?.[1]);
      for (const path of urls) {
        const match = stack.match(path);
        expect(match && { name: match.name, params: match.params }, path).toEqual(plainMatch(walk, path));
        if (!match) continue;
        matched++;
        expect(shadowed).not.toContain(match.name);
      }
    }),
    settings,
  );
  expect(matched).toBeGreaterThan(1000);
});

it('matches as a regular expression does where a pattern has many parts', () => {
  fc.assert(
    fc.property(
      fc.array(pattern, { minLength: 3, maxLength: 6 }),
      fc.array(url, { minLength: 20, maxLength: 20 }),
      (patterns, urls) => {
        const parts = patterns.map((optional) => ({ optional }));
        const { routes, walk } = realise([{ parts, priority: 0, mayTerminate: true, children: [] }]);
        const stack = new TreeRouteStack(routes);
        for (const path of urls) expect(stack.match(path)?.params, path).toEqual(plainMatch(walk, path)?.params);
      },
    ),
    settings,
  );
});

it('gives back any Unicode text that it built into a URL, also after a browser has parsed it', () => {
  const stack = new TreeRouteStack(
    {
      rest: { path: '/:a/:b', constraints: { b: '.+' } },
      segments: { path: '/segment/:a[/and/:b]' },
      regex: { path: regex('/regex/(?<a>[^/]+)/(?<b>.+)', '/regex/%a%/%b%') },
      pairs: { path: '/pairs', mayTerminate: false, children: { all: { path: pairs() } } },
    },
    { origin: 'https://example.com' },
  );
  const unit = fc.oneof(fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }), fc.constantFrom(...'/%?#\\. +\n2F'));
  const text = fc.string({ unit, minLength: 1 }).filter((value) => !/(^|\/)\.\.?(\/|$)/.test(value));
  fc.assert(
    fc.property(fc.constantFrom('rest', 'segments', 'regex', 'pairs/all'), text, text, (name, a, b) => {
      const built = stack.assemble(name, { a, b });
      expect(new URL(built, stack.origin).href).toBe(stack.origin + built);
      expect(stack.match(built)).toMatchObject({ name, params: { a, b } });
    }),
    { ...settings, numRuns: 2000 },
  );
});

it('either parses a random pattern or says that it is malformed, and then matches any text without throwing', () => {
  const noise = fc.string({
    unit: fc.constantFrom(...'/:[]{}\\ab.%?#\0\ud800é', '%2F', '%C3', 'https://', '__proto__'),
  });
  fc.assert(
    fc.property(noise, noise, fc.array(noise), (path, host, urls) => {
      let stack;
      try {
        stack = new TreeRouteStack({ a: { path }, b: { host } }, { origin: 'https://a.b' });
      } catch (error) {
        return void expect(error.code).toBe('malformed-pattern');
      }
      for (const text of urls) expect([undefined, 'a', 'b']).toContain(stack.match(text)?.name);
    }),
    { ...settings, numRuns: 2000 },
  );
});
