// Usage: npm run bench [-- SUITE... --paths=FILE]
//
// A suite is a file in suites/ whose default export takes the options and resolves to a list of tables (see
// lib/compare.js). NAME.js runs in Chromium against the production build; NAME.node.js runs here.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';

const here = import.meta.dirname;
const root = join(here, '..');

function install(folder) {
  const installed = join(folder, 'node_modules/.package-lock.json');
  const isCurrent =
    existsSync(installed) &&
    (folder === root || statSync(installed).mtimeMs >= statSync(join(folder, 'package-lock.json')).mtimeMs);
  if (!isCurrent) execSync('npm ci --no-audit --no-fund --loglevel=error', { cwd: folder, stdio: 'inherit' });
}

function print({ title, unit, rows }) {
  console.log(`\n${title}`);
  const width = Math.max(...rows.map(({ name }) => name.length));
  for (const { name, value, ratio } of rows) {
    const relative = ratio === undefined ? '' : `${ratio.toFixed(2).padStart(9)}x`;
    console.log(`  ${name.padEnd(width)} ${value.toFixed(2).padStart(10)} ${unit}${relative}`);
  }
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { paths: { type: 'string' } } });
const suites = new Map(
  readdirSync(join(here, 'suites')).map((file) => [file.split('.')[0], join(here, 'suites', file)]),
);
const unknown = positionals.find((name) => !suites.has(name));
if (unknown) {
  console.error(`No suite is named "${unknown}". Choose from: ${[...suites.keys()].join(', ')}.`);
  process.exit(2);
}
const options = { paths: values.paths && readFileSync(values.paths, 'utf8').match(/\S+/g) };

install(root);
install(here);
execSync('npm run --silent build', { cwd: root, stdio: 'inherit' });
// Imported only now, because it needs what was just installed.
const { runInChromium } = await import('./lib/chromium.js');

console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.versions.node}`);
for (const name of positionals.length ? positionals : suites.keys()) {
  const file = suites.get(name);
  const tables = file.endsWith('.node.js')
    ? await (await import(pathToFileURL(file))).default(options)
    : await runInChromium(file, options);
  tables.forEach(print);
}
