import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { problem } from '../../diagnostics/problem.js';

export function checkConfigName(name: unknown): string {
  if (typeof name === 'string') return name;
  throw problem('bad-server-option', "config must be a file's path, like './src/config.ts'");
}

export function checkConfigFile(root: string, name: string): void {
  if (!existsSync(resolve(root, name)))
    throw problem('bad-server-option', `config is "${name}", and ${root} has no such file`);
}
