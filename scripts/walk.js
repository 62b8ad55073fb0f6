// The long random walk of e2e/walk. The engines take turns, each on seeds of its own.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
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

function walk(engine, steps, seed) {
  const args = [
    join(import.meta.dirname, 'test-in.js'),
    engine,
    'e2e/walk/walk.spec.ts',
    '--workers=1',
    '--reporter=list',
  ];
  const env = { ...process.env, WALK_STEPS: steps, WALK_SEED: seed };
  const startedAt = Date.now();
  const { status } = spawnSync(process.execPath, args, { env, stdio: 'inherit' });
  return { engine, steps, seed, seconds: Math.round((Date.now() - startedAt) / 1000), passed: status === 0 };
}

const { steps, seed, shares } = readOptions();
const results = Object.entries(shares).map(([engine, share], index) =>
  walk(engine, Math.ceil(steps * share), seed + index * steps),
);
console.table(results);
process.exitCode = results.every(({ passed }) => passed) ? 0 : 1;
