export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const perMillisecond = { ms: 1, µs: 1e3 };

/**
 * Times each of `contenders`, a map of names to functions that do `operations` operations a call and may be async.
 * One that must leave out its own preparation times itself, and answers `{ elapsed }` in milliseconds.
 * They take turns in each round, starting from a different one, so that drift in the machine hits all alike.
 * A row's ratio is the median, over the rounds, of its time divided by the first contender's.
 */
export async function compare(title, contenders, { operations = 1, unit = 'µs', rounds = 21, warmUps = 3 } = {}) {
  const runs = Object.entries(contenders).map(([name, run]) => ({ name, run, times: [] }));
  for (let round = 0; round < warmUps + rounds; round++) {
    for (let turn = 0; turn < runs.length; turn++) {
      const { run, times } = runs[(round + turn) % runs.length];
      await new Promise((resolve) => setTimeout(resolve));
      const start = performance.now();
      const elapsed = (await run())?.elapsed ?? performance.now() - start;
      if (round >= warmUps) times.push(elapsed);
    }
  }
  const rows = runs.map(({ name, times }) => ({
    name,
    value: (median(times) * perMillisecond[unit]) / operations,
    ratio: median(times.map((time, round) => time / runs[0].times[round])),
  }));
  return { title, unit, rows };
}

/** A fast wrong answer is worth nothing, so suites check every answer before they time it. */
export function expectSame(label, actual, expected) {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`${label}: expected ${wanted}, got ${got}`);
}
