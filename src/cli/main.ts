#!/usr/bin/env node
// The `lit-route-stack` command.
import { createInterface } from 'node:readline/promises';
import { parseCommand, USAGE } from './arguments.js';
import { CommandError } from './command-error.js';
import { createProject } from './create-project.js';
import { findKitSource } from './kit-source.js';
import { readKit } from './kit.js';
import { nextSteps } from './next-steps.js';

async function askForFolder(): Promise<string> {
  const missing = new CommandError('Name the folder to create, as in: lit-route-stack create my-app');
  // A script has nobody to answer, and must not hang.
  if (!process.stdin.isTTY || !process.stdout.isTTY) throw missing;
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  try {
    const answer = await terminal.question('Folder for the new project (my-app): ');
    return answer.trim() || 'my-app';
  } catch {
    // The user has pressed Ctrl+C or Ctrl+D.
    throw missing;
  } finally {
    terminal.close();
  }
}

async function run(args: string[]): Promise<string> {
  const command = parseCommand(args);
  if (command.name === 'help') return USAGE;
  const kit = readKit();
  if (command.name === 'version') return kit.manifest.version;

  const folder = command.folder ?? (await askForFolder());
  const source = findKitSource(kit.folder);
  createProject({ folder, template: command.template, kit, source });
  return nextSteps(folder, command.template, source);
}

try {
  console.log(await run(process.argv.slice(2)));
} catch (error) {
  if (!(error instanceof CommandError)) throw error;
  console.error(`lit-route-stack: ${error.message}`);
  process.exitCode = 1;
}
