import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

export const readPage = (page) => readFileSync(join(root, page), 'utf8');

/** A page's code samples in one language. A first line such as `// main.ts` names the file. */
export function samplesIn(page, language) {
  const blocks = readPage(page).matchAll(new RegExp(`^( *)\`\`\`${language}\\n([^]*?)^\\1\`\`\``, 'gm'));
  return [...blocks].map(([, , code], index) => ({
    code,
    file: /^\s*(?:\/\/|<!--) ([\w./-]+\.\w+)\b/.exec(code)?.[1] ?? `sample-${index + 1}.${language}`,
  }));
}
