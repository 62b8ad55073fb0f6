// Installs the dependencies on a fresh clone, and again when the lock file has changed.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, statSync } from 'node:fs';

const installed = 'node_modules/.package-lock.json';
// `npm ci` would empty a linked folder, which other checkouts may share.
const isCurrent = () =>
  lstatSync('node_modules').isSymbolicLink() || statSync(installed).mtimeMs >= statSync('package-lock.json').mtimeMs;

if (!existsSync(installed) || !isCurrent()) {
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit', shell: true });
  process.exitCode = status ?? 1;
}
