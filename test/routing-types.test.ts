// Register is global, so each file is compiled as a program of its own, against dist/types.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';

const options = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: [],
};

function errorsIn(name) {
  const program = ts.createProgram([fileURLToPath(new URL(`types/routing/${name}.ts`, import.meta.url))], options);
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file ? file.getLineAndCharacterOfPosition(start).line + 1 : '';
    return `${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
}

it.each(['unregistered', 'registered', 'app', 'run-time-table'])('compiles %s.ts', (name) => {
  expect(errorsIn(name)).toEqual([]);
});

it('explains a mistake in terms of the table', () => {
  expect(errorsIn('mistakes')).toEqual([
    expect.stringMatching(/'"blog\/psot"' is not assignable to .*"blog\/post"/),
    expect.stringContaining("Property 'id' is missing"),
    expect.stringContaining("Did you mean to write 'tab'?"),
    expect.stringMatching(/'"other"' is not assignable to .*"text" \| "talk"/),
  ]);
});
