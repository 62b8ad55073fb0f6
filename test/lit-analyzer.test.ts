import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const cli = createRequire(import.meta.url).resolve('lit-analyzer/cli.js');

/** Each problem as `file:line message`. */
async function analyse(cwd) {
  const options = ['**/*.ts', '--strict', '--format', 'list', '--noColor'];
  const output = await new Promise((done) =>
    execFile(process.execPath, [cli, ...options], { cwd }, (_, stdout, stderr) => done(stdout + stderr)),
  );
  expect(output).toMatch(/problems in \d+ files?/);
  let file;
  return output.split('\n').flatMap((text) => {
    file = /^\.\/(.*)/.exec(text)?.[1] ?? file;
    const [, line, message] = /^\s*(\d+):\d+\s+\w+\s+(.*)/.exec(text) ?? [];
    return line ? `${file}:${line} ${message}` : [];
  });
}

// The analyser treats a package in node_modules differently from a linked one, which is what the demo has.
test('in a project that has installed the package, it passes correct templates and finds mistakes', async () => {
  const project = mkdtempSync(join(tmpdir(), 'lit-analyzer-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  cpSync('test/types/templates', project, { recursive: true });
  for (const path of ['package.json', 'dist/types'])
    cpSync(path, join(project, 'node_modules/lit-route-stack', path), { recursive: true });
  for (const name of ['lit', 'valibot'])
    symlinkSync(resolve('node_modules', name), join(project, 'node_modules', name), 'junction');

  const links = JSON.parse(readFileSync('custom-elements.json', 'utf8'))
    .modules.map(({ declarations }) => declarations[0])
    .find(({ tagName }) => tagName === 'route-link')
    .members.map(
      ({ attribute, type }) => `<route-link ${type.text === 'boolean' ? '?' : ''}${attribute}=\${value}></route-link>`,
    );
  writeFileSync(
    join(project, 'every-attribute.ts'),
    `import { html } from 'lit'; import 'lit-route-stack'; declare const value: any; html\`${links.join('\n')}\`;`,
  );

  expect(await analyse(project)).toEqual([
    expect.stringMatching(/^mistakes.ts:6 Type '"hoem"' is not assignable to '"home" \|/),
    expect.stringMatching(/^mistakes.ts:7 Type '"blog\/psot"' is not assignable/),
    expect.stringMatching(/^mistakes.ts:8 Unknown attribute 'rotue'/),
    expect.stringMatching(/^mistakes.ts:9 Type '"hover"' is not assignable/),
    expect.stringMatching(/^mistakes.ts:10 Unknown property 'parmas'/),
    expect.stringMatching(/^mistakes.ts:11 You are binding a non-primitive/),
  ]);
});

test('it finds nothing in the demo', async () => {
  expect(await analyse('demo')).toEqual([]);
});
