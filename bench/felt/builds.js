import { execFile } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

const here = import.meta.dirname;
const vite = join(here, '../../node_modules/vite/bin/vite.js');
const reactRouter = join(here, '../node_modules/@react-router/dev/bin.js');

const kitIn = (mode) => ({
  source: 'lit-route-stack',
  command: [vite, 'build', `--mode=${mode}`, `--outDir=dist/${mode}`],
  output: `dist/${mode}`,
});

const contenders = [
  { name: 'lit-route-stack', ...kitIn('cache') },
  { name: 'lit-route-stack, no cache', ...kitIn('plain') },
  { name: 'lit-route-stack, no fetchEarly', ...kitIn('late') },
  { name: 'lit-route-stack, prerendered', ...kitIn('hydrated'), isPrerendered: true },
  { name: 'Vaadin Router with Lit', source: 'vaadin-router' },
  { name: '@lit-labs/router', source: 'lit-labs-router' },
  { name: 'vue-router', source: 'vue-router' },
  { name: 'TanStack Router', source: 'tanstack-router' },
  { name: 'React Router', source: 'react-router', command: [reactRouter, 'build'], output: 'dist/client' },
  { name: 'One Lit script, no router', source: 'no-router', hasOnePage: true },
];

/** Installs the kit in its app, as a link to this checkout. */
function linkKit() {
  const link = join(here, 'lit-route-stack/node_modules/lit-route-stack');
  mkdirSync(join(link, '..'), { recursive: true });
  rmSync(link, { force: true });
  symlinkSync(join(here, '../..'), link, 'junction');
}

/** Builds each app as its users would, and gives it with the folder to serve. */
export async function buildContenders() {
  linkKit();
  const built = [];
  for (const { source, command = [vite, 'build'], output = 'dist', ...contender } of contenders) {
    const cwd = join(here, source);
    await promisify(execFile)(process.execPath, command, { cwd, env: { ...process.env, NODE_ENV: 'production' } });
    built.push({ ...contender, folder: join(cwd, output) });
  }
  return built;
}
