// Finds PHP for the tests that compare us with it, and installs it where it is missing.
import { spawnSync } from 'node:child_process';
import { installDebianPackage } from './browsers.js';

const isReady = () => spawnSync('php', ['-r', "require 'Laminas/Stdlib/autoload.php';"]).status === 0;

/** Whether `php` runs, with laminas-stdlib on its include path. In CI it must. */
export function hasPhp() {
  if (isReady() || (['php-cli', 'php-zend-stdlib'].every((name) => installDebianPackage(name)) && isReady()))
    return true;
  const advice = 'PHP with laminas-stdlib was not found (Debian: sudo apt-get install php-cli php-zend-stdlib).';
  if (process.env.CI) throw new Error(advice);
  console.warn(`${advice} The tests that need it are skipped.`);
  return false;
}
