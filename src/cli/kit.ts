import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const KIT_NAME = 'lit-route-stack';

/** The copy of the kit that this command is part of. */
export interface Kit {
  readonly folder: string;
  readonly manifest: {
    readonly version: string;
    readonly engines: Readonly<Record<string, string>>;
    readonly devDependencies: Readonly<Record<string, string>>;
    readonly [field: string]: unknown;
  };
}

export function readKit(): Kit {
  // This file runs as dist/production/cli/kit.js.
  const folder = resolve(fileURLToPath(import.meta.url), '../../../..');
  return { folder, manifest: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) };
}
