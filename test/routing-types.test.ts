import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { createProgram, errorsOf, typeErrors } from './type-check.js';

const fileOf = (name) => fileURLToPath(new URL(`types/routing/${name}.ts`, import.meta.url));
const errorsIn = (name) => typeErrors([fileOf(name)], { exactOptionalPropertyTypes: true });

it.each(['unregistered', 'registered', 'app', 'run-time-table'])('compiles %s.ts', (name) => {
  expect(errorsIn(name)).toEqual([]);
});

it('explains a mistake in terms of the table', () => {
  expect(errorsIn('mistakes')).toEqual([
    expect.stringMatching(/'"blog\/psot"' is not assignable to .*"blog\/post"/),
    expect.stringContaining("Property 'id' is missing"),
    expect.stringContaining("Did you mean to write 'tab'?"),
    expect.stringMatching(/'"other"' is not assignable to .*"text" \| "talk"/),
    expect.stringContaining('RouteTakesNoParameters'),
    expect.stringContaining('UnknownRouteOption'),
  ]);
});

it('works out the parameters of only those routes that a program uses', () => {
  const routeCount = 300;
  const routes = Array.from({ length: routeCount }, (_, n) => `r${n}: { path: '/r${n}/:id${n}[/page/:page]' }`);
  const appWith = (
    table,
  ) => `import { createApp, currentRoute, defineRoutes, url, type Context } from 'lit-route-stack';
    const routes = defineRoutes({ ${table} });
    declare module 'lit-route-stack' { interface Register { routes: typeof routes } }
    const showAction = ({ params, url }: Context<'r0'>) => () => url('r0', params, { query: { a: 1 } });
    const app = createApp({ routes, controllers: { index: async () => ({ showAction }) } });
    app.on('route', ({ redirect, params }) => params.id0 && redirect(url('r0', { page: 2 }, { reuse: true })));
    app.router.assemble('r0', { id0: 1 });
    url(null, { page: 2 });
    currentRoute().is('r0');`;
  const workFor = (table) => {
    const file = fileOf('in-memory');
    const program = createProgram([file], { texts: new Map([[file, appWith(table)]]) });
    expect(errorsOf(program)).toEqual([]);
    return program.getInstantiationCount();
  };
  // Listing a route's name takes about 30 instantiations, and working out its parameters about 900.
  expect((workFor(routes) - workFor(routes[0])) / routeCount).toBeLessThan(100);
});
