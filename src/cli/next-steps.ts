import { resolve } from 'node:path';
import { COPY_FOLDER, type KitSource } from './kit-source.js';
import type { Template } from './templates.js';

/** A folder as the argument of `cd`, safe to paste into a shell. */
function forShell(folder: string): string {
  const path = folder.startsWith('-') ? `./${folder}` : folder;
  if (/^[\w./-]+$/.test(path)) return path;
  return process.platform === 'win32' ? `"${path}"` : `'${path.replaceAll("'", `'\\''`)}'`;
}

function describeSource({ spec, isCopy, hadCredentials }: KitSource): string {
  if (isCopy) return `It has a copy of the kit in ${COPY_FOLDER}, since no tarball or URL to install from is known.`;
  const line = `It installs the kit from ${spec}`;
  return hadCredentials ? `${line}\nThe credentials of that URL were left out of package.json.` : line;
}

export function nextSteps(folder: string, template: Template, source: KitSource): string {
  const isHere = resolve(folder) === process.cwd();
  const commands = [...(isHere ? [] : [`cd ${forShell(folder)}`]), 'npm install', 'npm run dev'];
  const serve = 'start' in template.scripts ? 'npm start' : 'npm run preview';
  return [
    `Created a project in ${resolve(folder)}, from the ${template.name} template.`,
    describeSource(source),
    '',
    'Next:',
    ...commands.map((command) => `  ${command}`),
    '',
    `Later, "npm test" runs the tests, "npm run build" builds the app, and "${serve}" serves the build.`,
  ].join('\n');
}
