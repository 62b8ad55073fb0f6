import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { createProgram, errorsOf, typeErrors } from './type-check.js';

test.each([
  'registered',
  'unregistered',
  'loaders',
  'meta',
  'data',
  'name-checks',
  'guards',
  'own-pages',
  'inline-functions',
])('types/app/%s.ts compiles, and refuses its marked mistakes', (name) => {
  expect(typeErrors([fileURLToPath(new URL(`types/app/${name}.ts`, import.meta.url))])).toEqual([]);
});

// The compiler checks the result of a function with no return type while it works out the table's type. A route's name
// in that result has it start on the table again, so some dozens of such functions overflow its stack.
test('a return type lets hundreds of inline views and guards name routes, with work in proportion', () => {
  const routeNumbered = (n) => `r${n}: {
    path: '/r${n}/:id',
    constraints: { id: Number },
    guard: ({ params, redirect }): unknown => params.id !== 0 || redirect(url('r${n}', { id: 1 })),
    view: ({ params }): unknown => html\`<a href=\${routeLink('r${n}', { id: params.id })}>\${params.id.toFixed()}</a>\`,
  },`;
  const workFor = (routeCount) => {
    const text = `import { html } from 'lit';
      import { defineRoutes, routeLink, url } from 'lit-route-stack';
      const routes = defineRoutes({
        ${Array.from({ length: routeCount }, (_, n) => routeNumbered(n)).join('\n')}
        // @ts-expect-error: no route has this name.
        wrongName: { path: '/a/:id', view: ({ params }): unknown => html\`\${routeLink('r', params)}\` },
        // @ts-expect-error: the route has no such parameter.
        wrongParam: { path: '/b/:id', view: ({ params }): unknown => html\`\${params.di}\` },
        // @ts-expect-error: the parameter is missing.
        wrongGuard: { path: '/c', guard: ({ redirect }): unknown => redirect(url('r0')) },
      });
      declare module 'lit-route-stack' { interface Register { routes: typeof routes } }`;
    const file = fileURLToPath(new URL('types/app/in-memory.ts', import.meta.url));
    const program = createProgram([file], { texts: new Map([[file, text]]) });
    expect(errorsOf(program)).toEqual([]);
    return program.getInstantiationCount();
  };
  expect(workFor(300) / workFor(30)).toBeLessThan(11);
}, 60_000);
