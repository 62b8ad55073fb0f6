// The longest URLs allowed, chosen to nearly match the patterns on which a regular expression would blow up.
import { pairs, regex, TreeRouteStack } from 'lit-route-stack/routing';
import { compare, expectSame } from '../lib/compare.js';

const fill = (unit, end = '') => unit.repeat((8190 - end.length) / unit.length) + end;
const repeat = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join('');
const all = (constraint) => ({ a: constraint, b: constraint, c: constraint, d: constraint });

const cases = {
  '40 optional parts': [{ path: `${repeat(40, (n) => `[/:p${n}]`)}/end` }, `/${'a'.repeat(250)}`.repeat(32)],
  '4 adjoining parameters': [{ path: '/:a::b::c::d:.html' }, `/${fill('a')}`],
  '4 parameters between dashes': [{ path: '/:a:-:b:-:c:-:d:.html' }, `/${fill('-')}`],
  '4 adjoining constraints': [{ path: '/:a::b::c::d', constraints: all('[a-z]+') }, `/${fill('a', '!')}`],
  '4 nested catch-alls': [{ path: '/:a/:b/:c/:d/end', constraints: all('.*') }, fill('/a')],
  '4 nested catch-alls that refuse': [
    { path: '/:a/:b/:c/:d', constraints: all('[a-z/]+') },
    `${'/a'.repeat(2000)}!${'/a'.repeat(2000)}`,
  ],
  'regex() above pairs()': [
    {
      path: regex('/(?<a>.*)', '/%a%'),
      mayTerminate: false,
      children: { pairs: { path: pairs(), mayTerminate: false, children: { end: { path: '/end' } } } },
    },
    fill('/a'),
  ],
  'over the limit': [{ path: '/:a' }, `/${'a'.repeat(1e6)}`],
};

export default async function run() {
  const contenders = Object.entries(cases).map(([name, [route, url]]) => {
    const stack = new TreeRouteStack({ route });
    return [name, () => expectSame(name, stack.match(url), null)];
  });
  const table = await compare('Refuse a hard URL', Object.fromEntries(contenders), {
    unit: 'ms',
    rounds: 5,
    warmUps: 0,
  });
  return [{ ...table, rows: table.rows.map(({ name, value }) => ({ name, value })) }];
}
