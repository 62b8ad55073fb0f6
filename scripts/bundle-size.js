// What users download: a program that imports these names, bundled, minified and gzipped, with Lit left out.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const root = fileURLToPath(new URL('..', import.meta.url));

export const programs = {
  stack: { 'lit-route-stack/routing': ['TreeRouteStack'] },
  app: { 'lit-route-stack': ['createApp', 'defineRoutes', 'url', 'currentRoute', 'headTitle', 'headMeta', 'headLink'] },
};

/** Bundles the production build in dist/. Every chunk counts, lazy ones too. */
export async function bundle(imports, external = /^lit(\/|$)/) {
  const id = `${root}program.js`;
  const source = Object.entries(imports).map(([from, names]) => `export { ${names} } from '${from}';`);
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    resolve: { conditions: ['browser', 'production'] },
    plugins: [
      {
        name: 'program',
        resolveId: (wanted) => (wanted === id ? id : null),
        load: (wanted) => (wanted === id ? source.join('\n') : null),
      },
    ],
    build: {
      write: false,
      target: 'es2022',
      modulePreload: false,
      rolldownOptions: { input: id, external, preserveEntrySignatures: 'strict' },
    },
  });
  const chunks = output.filter(({ type }) => type === 'chunk');
  return {
    code: chunks.map(({ code }) => code).join('\n'),
    modules: chunks.flatMap(({ moduleIds }) => moduleIds),
    bytes: chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [name, imports] of Object.entries(programs)) console.log(name, (await bundle(imports)).bytes, 'bytes');
}
