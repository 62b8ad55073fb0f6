// The long random walk of e2e/walk. The engines run side by side, each on seeds of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';

/** Each engine's share of the steps. WebKit is the slowest, since it needs a new document for each leg. */
const SHARES = { chromium: 0.4, firefox: 0.4, webkit: 0.2 };
const USAGE = `Usage: npm run test:walk -- [--steps N] [--seed N] [--engine ${Object.keys(SHARES).join('|')}]`;

function readOptions() {
  try {
    const text = { type: 'string' };
    const { values } = parseArgs({ options: { steps: text, seed: text, engine: text } });
    const { steps = '100000', seed = '1', engine } = values;
    if (![steps, seed].every((value) => /^[1-9]\d{0,8}$/.test(value)))
      throw new Error('--steps and --seed take a whole number from 1 to 999999999');
    if (engine !== undefined && !Object.hasOwn(SHARES, engine)) throw new Error(`There is no engine "${engine}"`);
    return { steps: Number(steps), seed: Number(seed), shares: engine ? { [engine]: 1 } : SHARES };
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(2);
  }
}

async function walk(engine, steps, seed) {
  const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
  const args = ['test', 'e2e/walk/walk.spec.ts', '--workers=1', '--reporter=list', `--output=test-results/${engine}`];
  const env = { ...process.env, E2E_BROWSER: engine, WALK_STEPS: steps, WALK_SEED: seed };
  const startedAt = Date.now();
  const child = spawn(process.execPath, [cli, ...args], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  // Through a pipe, so that the three do not redraw each other's lines.
  child.stdout.pipe(process.stdout);
  const [code] = await once(child, 'close');
  return { engine, steps, seed, seconds: Math.round((Date.now() - startedAt) / 1000), passed: code === 0 };
}

const { steps, seed, shares } = readOptions();
const results = await Promise.all(
  Object.entries(shares).map(([engine, share], index) => walk(engine, Math.ceil(steps * share), seed + index * steps)),
);
console.table(results);
process.exitCode = results.every(({ passed }) => passed) ? 0 : 1;
