import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { AppConfig } from '../../browser/options.js';
import { problem } from '../../diagnostics/problem.js';

export type Exports = Readonly<Record<string, unknown>>;

export function checkConfigName(name: unknown): string {
  if (typeof name === 'string') return name;
  throw problem('bad-server-option', "config must be a file's path, like './src/config.ts'");
}

/** `option` is the option that names the file. */
export function checkFileExists(root: string, name: string, option = 'config'): void {
  if (!existsSync(resolve(root, name)))
    throw problem('bad-server-option', `${option} is "${name}", and ${root} has no such file`);
}

/** The app's config among the exports of the file `name`. */
export function configIn(exports: Exports, name: string): AppConfig {
  const config = (exports.config ?? exports.default) as AppConfig | undefined;
  if (config?.routes ?? config?.modules ?? config?.onBootstrap) return config;
  throw problem('bad-server-option', `${name} must export the app's config, as "config" or as its default`);
}
