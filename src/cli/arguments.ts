import { parseArgs } from 'node:util';
import { CommandError } from './command-error.js';
import { templates, type Template } from './templates.js';

export type Command =
  | { readonly name: 'help' }
  | { readonly name: 'version' }
  | { readonly name: 'create'; readonly folder: string | undefined; readonly template: Template };

const DEFAULT_TEMPLATE = 'spa';
const templateNames = templates.map(({ name }) => name);
const SYNOPSIS = `Usage: lit-route-stack create DIR [--template ${templateNames.join('|')}]`;

export const USAGE = `${SYNOPSIS}

Creates a Lit app in DIR, which must be new or empty.

Templates:
${templates.map(({ name, summary }) => `  ${name.padEnd(16)}${summary}`).join('\n')}

Options:
  -t, --template  The template to start from: ${DEFAULT_TEMPLATE} by default
  -h, --help      Shows this text
  -v, --version   Shows the version of the kit`;

const options = {
  template: { type: 'string', short: 't' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function refuse(message: string): never {
  throw new CommandError(`${message}\n${SYNOPSIS}`);
}

function templateNamed(name: string | boolean): Template {
  const choices = `Choose one of: ${templateNames.join(', ')}.`;
  if (typeof name !== 'string' || !name) refuse(`--template needs a name. ${choices}`);
  return templates.find((each) => each.name === name) ?? refuse(`No template is named "${name}". ${choices}`);
}

export function parseCommand(args: string[]): Command {
  // Strict mode would refuse the same mistakes, but in words that are meant for the author of a command.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  if (values.help || !args.length) return { name: 'help' };
  if (values.version) return { name: 'version' };
  for (const token of tokens) {
    if (token.kind === 'option' && !Object.hasOwn(options, token.name)) refuse(`There is no option ${token.rawName}.`);
  }

  const template = templateNamed(values.template ?? DEFAULT_TEMPLATE);
  const [command, folder, extra] = positionals;
  if (command === undefined) refuse('The command is missing.');
  if (command !== 'create') refuse(`There is no command "${command}".`);
  if (folder?.trim() === '') refuse("The folder's name is empty.");
  if (extra !== undefined) {
    const advice = templateNames.includes(extra)
      ? `To choose that template, write --template ${extra}.`
      : 'Put quotes around a name that has spaces.';
    refuse(`"${extra}" is one argument too many. ${advice}`);
  }
  return { name: 'create', folder, template };
}
