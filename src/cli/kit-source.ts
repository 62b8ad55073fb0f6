// Finds out where the running kit was installed from, so that the new project can install it from there too.
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { KIT_NAME } from './kit.js';

export const COPY_FOLDER = `vendor/${KIT_NAME}`;

export interface KitSource {
  /** The value for the new project's `dependencies`. */
  readonly spec: string;
  /** The source is unknown, is gone or is a plain folder, so the project gets a copy of the kit in `COPY_FOLDER`. */
  readonly isCopy?: boolean;
  /** The URL had a password or a token, which must not end up in a file that gets committed. */
  readonly hadCredentials?: boolean;
}

// A link to a folder outside the project would bring that folder's own Lit with it, so a folder is copied too.
const COPY: KitSource = { spec: `file:${COPY_FOLDER}`, isCopy: true };

const LOCAL_PATH = /^(file:|\.{1,2}[\\/]|~[\\/]|[\\/]|[a-z]:[\\/])/i;
const TARBALL = /\.(tgz|tar\.gz|tar)$/i;
const MEANINGLESS_ELSEWHERE = /^(workspace|link|portal|catalog|patch):/;
const CREDENTIALS = /^((?:git\+)?https?:\/\/)[^/]*@/i;

function specIn(project: string): string | undefined {
  try {
    const { dependencies, devDependencies } = JSON.parse(readFileSync(join(project, 'package.json'), 'utf8'));
    const spec: unknown = dependencies?.[KIT_NAME] ?? devDependencies?.[KIT_NAME];
    return typeof spec === 'string' ? spec : undefined;
  } catch {
    // The folder of global packages, for one, has no package.json.
    return undefined;
  }
}

function sourceFor(spec: string, project: string): KitSource {
  if (MEANINGLESS_ELSEWHERE.test(spec)) return COPY;
  if (CREDENTIALS.test(spec)) return { spec: spec.replace(CREDENTIALS, '$1'), hadCredentials: true };
  if (!LOCAL_PATH.test(spec)) return { spec };

  const written = spec.replace(/^file:(\/\/(?=\/))?/, '').replace(/^~(?=[\\/])/, () => homedir());
  const path = resolve(project, written);
  return TARBALL.test(path) && existsSync(path) ? { spec: `file:${path}` } : COPY;
}

/**
 * Asks the project that installed the kit. `npx` makes such a project in its cache. With pnpm, the kit is more than one
 * `node_modules` deep, so each of those is tried.
 */
export function findKitSource(kitFolder: string): KitSource {
  for (let folder = kitFolder; folder !== dirname(folder); folder = dirname(folder)) {
    if (basename(folder) !== 'node_modules') continue;
    const project = dirname(folder);
    const spec = specIn(project);
    if (spec) return sourceFor(spec, project);
  }
  return COPY;
}
