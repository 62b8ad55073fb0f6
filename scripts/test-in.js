// Runs the browser tests in the engine named first. It sets the variable, since no one shell syntax does on every system.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

const [engine, ...args] = process.argv.slice(2);
const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
const env = { ...process.env, E2E_BROWSER: engine };
process.exitCode = spawnSync(process.execPath, [cli, 'test', ...args], { stdio: 'inherit', env }).status ?? 1;
