import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const manifest = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

/** The package's entry points, as `exports` lists them: what users import, and the source file behind it. */
export const entries = Object.entries(manifest.exports)
  .filter(([, conditions]) => conditions.default)
  .map(([subpath, conditions]) => {
    const file = conditions.default.replace('./dist/production/', '').replace(/\.js$/, '');
    return {
      specifier: manifest.name + subpath.slice(1),
      file,
      source: fileURLToPath(new URL(`../src/${file}.ts`, import.meta.url)),
    };
  });
