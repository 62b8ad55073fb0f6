import { execFile } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

const here = import.meta.dirname;
const vite = join(here, '../../node_modules/vite/bin/vite.js');
const reactRouter = join(here, '../node_modules/@react-router/dev/bin.js');

/** For each contender: its folder, its build command, and where that leaves the site. */
const contenders = {
  'lit-route-stack with the cache': [
    'lit-route-stack',
    [vite, 'build', '--mode=cache', '--outDir=dist/cache'],
    'dist/cache',
  ],
  'lit-route-stack without': ['lit-route-stack', [vite, 'build', '--mode=plain', '--outDir=dist/plain'], 'dist/plain'],
  'TanStack Router': ['tanstack-router', [vite, 'build'], 'dist'],
  'React Router': ['react-router', [reactRouter, 'build'], 'dist/client'],
};

/** Installs the kit in its app, as a link to this checkout. */
function linkKit() {
  const link = join(here, 'lit-route-stack/node_modules/lit-route-stack');
  mkdirSync(join(link, '..'), { recursive: true });
  rmSync(link, { force: true });
  symlinkSync(join(here, '../..'), link, 'junction');
}

/** Builds each app as its users would, and gives its name and the folder to serve. */
export async function buildContenders() {
  linkKit();
  const built = [];
  for (const [name, [folder, command, output]] of Object.entries(contenders)) {
    const cwd = join(here, folder);
    await promisify(execFile)(process.execPath, command, { cwd, env: { ...process.env, NODE_ENV: 'production' } });
    built.push({ name, folder: join(cwd, output) });
  }
  return built;
}
