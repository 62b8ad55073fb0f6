import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, onTestFinished, test } from 'vitest';
import imports from '../scripts/import-rules.js';

/** Lints the first of some files in src/. */
function lint(files: Record<string, string>): string[] {
  const cwd = mkdtempSync(path.join(tmpdir(), 'import-rules-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(cwd, 'src', name)), { recursive: true });
    writeFileSync(path.join(cwd, 'src', name), text);
  }
  const [name, text] = Object.entries(files)[0]!;
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser: typescript.parser },
    plugins: { imports },
    rules: { 'imports/no-circle': 'error', 'imports/folder-order': ['error', [['low'], ['high', 'beside']]] },
  } as Linter.Config;
  return new Linter({ cwd }).verify(text, config, path.join(cwd, 'src', name)).map(({ message }) => message);
}

test.each([
  "import type { B } from './b.js';",
  "export * from './b.js';",
  "export type { B } from './b.js';",
  "type B = import('./b.js').B;",
  "await import('./b.js');",
])('a circle is found through %s', (line) => {
  const others = { 'low/b.ts': "import type { C } from './deep/c.js';", 'low/deep/c.ts': "import '../a.js';" };
  expect(lint({ 'low/a.ts': line, ...others })).toEqual([expect.stringMatching(/a\.ts → .*b\.ts → .*c\.ts → .*a\.ts/)]);
  expect(lint({ 'low/a.ts': line, ...others, 'low/deep/c.ts': '' })).toEqual([]);
});

test('a folder imports only from the rows above it, whatever its subfolders are named', () => {
  expect(lint({ 'high/deep/a.ts': "import '../../low/a.js';" })).toEqual([]);
  expect(lint({ 'low/deep/a.ts': "import '../high/a.js'; import '../index.js';" })).toEqual([]);
  expect(lint({ 'low/deep/a.ts': "import type { A } from '../../high/a.js';" })).toHaveLength(1);
  expect(lint({ 'high/a.ts': "import '../beside/a.js'; import '../index.js';" })).toHaveLength(2);
  expect(lint({ 'new/a.ts': '' })).toEqual(['Give src/new a row in eslint.config.js.']);
});
