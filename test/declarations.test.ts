import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { entries } from '../scripts/entries.js';
import { createProgram } from './type-check.js';

const folder = fileURLToPath(new URL('../dist/types/', import.meta.url)).replaceAll('\\', '/');

test.each([
  ['exactOptionalPropertyTypes', { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true }],
  ['lib es2021', { target: ts.ScriptTarget.ES2021, lib: ['lib.es2021.d.ts', 'lib.dom.d.ts'] }],
])('the declarations compile with %s and no skipLibCheck', (_, options) => {
  const errorsIn = (some, types) => {
    const files = some.map(({ file }) => `${folder}${file}.d.ts`);
    const program = createProgram(files, { ...options, types, skipLibCheck: false });
    const ours = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(folder));
    expect(ours.length).toBeGreaterThan(some.length);
    return ours.flatMap((file) =>
      program
        .getSemanticDiagnostics(file)
        .map(({ messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`),
    );
  };
  // Vite's own declarations bring in those of Node, and with them a newer lib, which would hide a mistake.
  const isPlugin = ({ specifier }) => specifier.endsWith('/vite');
  expect(
    errorsIn(
      entries.filter((entry) => !isPlugin(entry)),
      [],
    ),
  ).toEqual([]);
  expect(errorsIn(entries.filter(isPlugin), ['node'])).toEqual([]);
});
