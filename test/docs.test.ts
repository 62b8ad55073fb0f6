import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { catalogue } from '../dist/development/diagnostics/catalogue.js';
import { pages, readPage, root, samplesIn } from './markdown.js';
import { typeErrors } from './type-check.js';

const withoutCode = (text) => text.replace(/^ *```[^]*?^ *```/gm, '');

function anchorsOf(page) {
  return [...withoutCode(readPage(page)).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

describe.each(pages)('%s', (page) => {
  const samples = samplesIn(page, 'ts');

  // The tutorial rewrites its files from step to step, so tutorial.test.ts compiles each step.
  test.runIf(samples.length && page !== 'docs/tutorial.md')('its samples compile', () => {
    const texts = new Map(samples.map(({ file, code }) => [join(root, '.scratch', file), code]));
    expect(texts.size, 'two samples have one file name').toBe(samples.length);
    const errors = typeErrors([...texts.keys()], {
      texts,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      moduleDetection: ts.ModuleDetectionKind.Force,
      types: ['node', 'vite/client'],
    });
    expect(errors).toEqual([]);
  });

  test('its links lead somewhere', () => {
    const links = withoutCode(readPage(page))
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g);
    const broken = [...links].filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

test('the README lists every page', () => {
  expect(pages.slice(1).filter((page) => !readPage('README.md').includes(`(${page})`))).toEqual([]);
});

test('the list of codes is the catalogue', async () => {
  const cell = (text) => text.replace(/[\\|<`*_[]/g, '\\$&');
  const rows = Object.entries(catalogue)
    .sort(([a], [b]) => a.localeCompare(b, 'en'))
    .map(([code, { cause, fix }]) => `| \`${code}\` | ${cell(cause)} | ${cell(fix)} |`);
  const page = [
    '# Error codes',
    '',
    '<!-- Made from src/diagnostics by `npm run update:api`. -->',
    '',
    'Every error and warning of the kit has a code, which ends its first line: `No route is named "blgo" [unknown-route]`.',
    "An error also has it as `error.code`. Codes are stable; a message's wording is not. The development build adds the",
    'cause and the fix to the message, and only it gives warnings. See also [errors and limits](errors.md).',
    '',
    '| Code | Cause | Fix |',
    '| --- | --- | --- |',
    ...rows,
    '',
  ];
  await expect(page.join('\n')).toMatchFileSnapshot('../docs/error-codes.md');
});
