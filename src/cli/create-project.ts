import { existsSync, lstatSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { CommandError } from './command-error.js';
import { filesOf, type Project } from './project-files.js';

const MAX_NAMES_SHOWN = 3;

function checkIsFree(folder: string): void {
  const path = resolve(folder);
  if (!lstatSync(path, { throwIfNoEntry: false })) return;
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  if (!isFolder) throw new CommandError(`"${folder}" exists, and is not a folder. Choose another name.`);

  const names = readdirSync(path).sort();
  if (!names.length) return;
  const shown = names.slice(0, MAX_NAMES_SHOWN).join(', ');
  const more = names.length > MAX_NAMES_SHOWN ? ` and ${names.length - MAX_NAMES_SHOWN} more` : '';
  throw new CommandError(`"${folder}" is not empty: it holds ${shown}${more}. Choose a new or an empty folder.`);
}

/** Writes all of the files or none, so that a second try does not find a half-made project in its way. */
function writeAll(folder: string, files: Map<string, string | Buffer>): void {
  const created: string[] = [];
  // A recursive mkdir that fails would not say which folders it had made.
  function makeFolder(path: string): void {
    if (existsSync(path) || path === dirname(path)) return;
    makeFolder(dirname(path));
    mkdirSync(path);
    created.push(path);
  }

  try {
    for (const [name, content] of files) {
      const path = resolve(folder, name);
      makeFolder(dirname(path));
      // This flag refuses to overwrite a file, even one that has appeared since the folder was checked.
      writeFileSync(path, content, { flag: 'wx' });
      created.push(path);
    }
  } catch (error) {
    for (const path of created) rmSync(path, { recursive: true, force: true });
    throw error;
  }
}

export function createProject(project: Project): void {
  try {
    checkIsFree(project.folder);
    writeAll(project.folder, filesOf(project));
  } catch (error) {
    const isFromFileSystem = error instanceof Error && 'syscall' in error;
    if (!isFromFileSystem) throw error;
    throw new CommandError(`Could not create "${project.folder}": ${error.message}`, { cause: error });
  }
}
