import { problem } from '../../diagnostics/problem.js';
import type { Controllers } from '../api/config.js';

function nameOf(file: string, namespace?: string): string {
  const stem = file.slice(file.lastIndexOf('/') + 1).replace(/\.[cm]?[jt]sx?$/, '');
  if (namespace) return `${namespace}\\${stem}`;
  return stem
    .replace(/(?<=.)(?:[-._]c|C)ontroller$/, '')
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .toLowerCase();
}

/**
 * Builds `controllers` from Vite's `import.meta.glob('./controllers/*.ts')`. `blog-post.ts`, `blog-post.controller.ts`
 * and `BlogPostController.ts` all give `blog-post`. Test files are skipped.
 *
 * With a `namespace`, names are those of PHP classes, for a Laminas table: `Blog\Controller\PostController`, which a
 * table may also call `Blog\Controller\Post`.
 *
 * @example createApp({ routes, controllers: controllersFrom(import.meta.glob('./controllers/*.ts')) });
 */
export function controllersFrom(
  files: Readonly<Record<string, () => unknown>>,
  options?: { readonly namespace?: string },
): Controllers {
  const fileByName = new Map<string, string>();
  for (const file of Object.keys(files)) {
    if (/\.(?:test|spec|d)\.\w+$/.test(file)) continue;
    const name = nameOf(file, options?.namespace);
    if (typeof files[file] !== 'function') throw problem('bad-controller', `${file} was imported eagerly`);
    if (fileByName.has(name)) {
      throw problem('duplicate-controller', `${fileByName.get(name)} and ${file} are both the controller "${name}"`);
    }
    fileByName.set(name, file);
  }
  return Object.fromEntries([...fileByName].map(([name, file]) => [name, files[file]!]));
}
