import { problem } from '../diagnostics/problem.js';
import type { Controllers } from './config.js';

function nameOf(file: string): string {
  return file
    .slice(file.lastIndexOf('/') + 1)
    .replace(/\.[cm]?[jt]sx?$/, '')
    .replace(/(?<=.)(?:[-._]c|C)ontroller$/, '')
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .toLowerCase();
}

/**
 * Builds `controllers` from Vite's `import.meta.glob('./controllers/*.ts')`. `blog-post.ts`, `blog-post.controller.ts`
 * and `BlogPostController.ts` all give `blog-post`. Test files are skipped.
 */
export function controllersFrom(files: Readonly<Record<string, () => unknown>>): Controllers {
  const fileByName = new Map<string, string>();
  for (const file of Object.keys(files)) {
    if (/\.(?:test|spec|d)\.\w+$/.test(file)) continue;
    const name = nameOf(file);
    if (typeof files[file] !== 'function') throw problem('bad-controller', `${file} was imported eagerly`);
    if (fileByName.has(name)) {
      throw problem('duplicate-controller', `${fileByName.get(name)} and ${file} are both the controller "${name}"`);
    }
    fileByName.set(name, file);
  }
  return Object.fromEntries([...fileByName].map(([name, file]) => [name, files[file]!]));
}
