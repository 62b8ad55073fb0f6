import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

test("the guide's test of an element passes in both DOMs, against the built package", () => {
  // Inside the package, so that its own name resolves.
  const folder = resolve('.scratch/testing-guide');
  mkdirSync(folder, { recursive: true });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const guide = readFileSync('docs/testing.md', 'utf8');
  const sample = (name) => guide.split(`// ${name}\n`)[1].split('```')[0];
  writeFileSync(`${folder}/next-post.ts`, sample('next-post.ts'));
  writeFileSync(`${folder}/vitest.config.js`, 'export default {};');
  for (const dom of ['jsdom', 'happy-dom'])
    writeFileSync(`${folder}/${dom}.test.ts`, sample('next-post.test.ts').replace('happy-dom', dom));

  const vitest = [resolve('node_modules/vitest/vitest.mjs'), 'run', '--no-color', '--testTimeout', '60000'];
  const { status, stdout, stderr } = spawnSync(process.execPath, vitest, { cwd: folder, encoding: 'utf8' });
  expect(stdout + stderr).toMatch(/Tests +2 passed/);
  expect(status).toBe(0);
});
