import { expect } from '@playwright/test';
import { LEG_LENGTH } from './steps';
import { test } from './walker';

// scripts/walk.js sets these for the long walk.
const firstSeed = Number(process.env.WALK_SEED ?? 1);
const legs = Math.ceil(Number(process.env.WALK_STEPS ?? 2000) / LEG_LENGTH);
const LEGS_IN_A_TEST = 50;

for (let done = 0; done < legs; done += LEGS_IN_A_TEST) {
  const seeds = Array.from({ length: Math.min(LEGS_IN_A_TEST, legs - done) }, (_, index) => firstSeed + done + index);

  test(`${seeds.length * LEG_LENGTH} random steps from seed ${seeds[0]} agree with the model`, async ({ walker }) => {
    test.setTimeout(600_000);
    for (const seed of seeds) {
      const report = await walker.walk(seed);
      expect(report, report).toBeUndefined();
    }
  });
}
