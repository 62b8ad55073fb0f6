// Usage: npm run docs [-- --serve]
//
// Builds the docs site into site/dist, from README.md, docs/ and the doc comments in src/. It fails on a page that the
// sidebar lacks, on a part of the API that has no description, and on a dead link.
import { execSync } from 'node:child_process';
import { existsSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { findDeadLinks } from './lib/dead-links.js';
import { generated, output, root, site } from './lib/folders.js';
import { copyGuides, findSidebarProblems } from './lib/guides.js';

function installTools() {
  const installed = join(site, 'node_modules/.package-lock.json');
  const lockFile = join(site, 'package-lock.json');
  const isCurrent = existsSync(installed) && statSync(installed).mtimeMs >= statSync(lockFile).mtimeMs;
  if (!isCurrent) execSync('npm ci --no-audit --no-fund --loglevel=error', { cwd: site, stdio: 'inherit' });
}

/** The build goes on after a problem, so that one run lists them all. */
function report(heading, problems) {
  if (!problems.length) return;
  console.error(`\n${heading}\n${problems.map((problem) => `  ${problem}`).join('\n')}\n`);
  process.exitCode = 1;
}

const { values } = parseArgs({ options: { serve: { type: 'boolean' } } });

// TypeDoc needs the types of the kit's own dependencies.
execSync('node scripts/install.js', { cwd: root, stdio: 'inherit' });
installTools();
// Imported only now, because they need what was just installed.
const { writeApiReference } = await import('./lib/api-reference.js');
const vitepress = await import('vitepress');

rmSync(generated, { recursive: true, force: true });
report('The sidebar and docs/ disagree:', findSidebarProblems());
copyGuides();
report('These have no description. Give each a doc comment:', await writeApiReference());
await vitepress.build(site);
report('These links lead nowhere:', findDeadLinks(output));

if (values.serve) await vitepress.serve({ root: site });
else if (!process.exitCode) console.log('The site is in site/dist. To look at it: npm run docs -- --serve');
