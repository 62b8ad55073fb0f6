// What a registered table of 500 routes adds to a run of the compiler, with one url() call for every route.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compare } from '../lib/compare.js';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
// Inside the package, so that its own name resolves.
const folder = join(import.meta.dirname, '../../.scratch/type-bench');

function source(sections) {
  const routes = [];
  const calls = [];
  for (let n = 0; n < sections; n++) {
    routes.push(`s${n}: { path: '/section${n}[/page/:page]', constraints: { page: Number }, defaults: { controller: 'c${n}', page: 1 }, children: {
      search: { path: '/search${n}/:term' },
      item: { path: '/:id${n}', constraints: { id${n}: Number }, children: {
        edit: { path: '/edit${n}[/:tab]', constraints: { tab: ['text', 'meta'] } },
        file: { path: '/files${n}/:name{.}[.:type]' } } } } },`);
    calls.push(`url('s${n}', { page: 2 }); url('s${n}/search', { term: 'a' }); url('s${n}/item', { id${n}: 1 });
      url('s${n}/item/edit', { id${n}: 1, tab: 'text' }); url('s${n}/item/file', { id${n}: 1, name: 'a' });`);
  }
  return `import { defineRoutes, url } from 'lit-route-stack';
    const routes = defineRoutes({ ${routes.join('\n')} });
    declare module 'lit-route-stack' { interface Register { routes: typeof routes } }
    ${calls.join('\n')}
    // @ts-expect-error The names must really be checked.
    url('s0/serach', { term: 'a' });`;
}

function compiler(sections) {
  const file = join(folder, `table-${sections}.ts`);
  writeFileSync(file, source(sections));
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022'.split(' ');
  return () => execFileSync(process.execPath, [tsc, ...flags, file], { stdio: 'inherit' });
}

export default async function run() {
  mkdirSync(folder, { recursive: true });
  try {
    const contenders = { '5 routes': compiler(1), '500 routes': compiler(100) };
    return [await compare('Run tsc', contenders, { unit: 'ms', rounds: 3, warmUps: 0 })];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
