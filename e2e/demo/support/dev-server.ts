import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

function copyProject() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'demo-')));
  for (const name of ['package.json', 'index.html', 'vite.config.ts', 'demo', 'dist', 'src', 'scripts'])
    cpSync(name, join(root, name), { recursive: true });
  cpSync('e2e/demo/support/inspected', join(root, 'inspected'), { recursive: true });
  // A link for each package, not one for the folder, so that Vite's cache stays in the copy.
  mkdirSync(join(root, 'node_modules'));
  for (const name of readdirSync('node_modules').filter((name) => !name.startsWith('.')))
    symlinkSync(resolve('node_modules', name), join(root, 'node_modules', name), 'junction');
  return root;
}

/** Runs Vite on a copy of the project, whose files a test may edit. */
export const startDevServer = (...args) => runDevServer(copyProject(), ...args);

/** Closing it removes `root`. */
export async function runDevServer(root, ...args) {
  const command = [resolve('node_modules/vite/bin/vite.js'), '--host', '127.0.0.1', '--port', '0', ...args];
  // Its own process, because a build in this one has set NODE_ENV for good.
  const vite = spawn(process.execPath, command, {
    cwd: root,
    env: { ...process.env, NODE_ENV: 'development' },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const exited = once(vite, 'exit');
  const origin = await new Promise((resolve, reject) => {
    let output = '';
    vite.stdout.on('data', (chunk) => {
      const [, found] = /(http:\/\/127\.0\.0\.1:\d+)\//.exec(stripVTControlCharacters((output += chunk))) ?? [];
      if (found) resolve(found);
    });
    exited.then(() => reject(new Error(`Vite did not start:\n${output}`)), reject);
  });
  return {
    root,
    origin,
    async close() {
      vite.kill();
      await exited;
      rmSync(root, { recursive: true, force: true });
    },
  };
}
