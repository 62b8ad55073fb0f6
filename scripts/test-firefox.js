// Sets the variable here, since no one shell syntax does it on every system.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
const env = { ...process.env, E2E_BROWSER: 'firefox' };
process.exitCode =
  spawnSync(process.execPath, [cli, 'test', ...process.argv.slice(2)], { stdio: 'inherit', env }).status ?? 1;
