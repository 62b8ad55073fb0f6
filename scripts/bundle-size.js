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

/** What each opt-in part adds to the app: all of an entry's exports with its peers, unless `names` or `external` say less. */
const additions = [
  { label: 'routeLink', names: ['routeLink'] },
  { label: 'flashMessenger', names: ['flashMessenger'] },
  { label: 'keepAlive', names: ['keepAlive'] },
  { label: 'dialogs', names: ['dialogs', 'closeDialog'] },
  { label: 'sharedHistory', names: ['sharedHistory'] },
  { label: 'all of the main entry' },
  { label: './forms, routeForm alone', entry: '/forms', names: ['routeForm'] },
  { label: './data without TanStack Query', entry: '/data', external: /^@tanstack\// },
  ...['/forms', '/data', '/history', '/hydrate', '/navigation', '/laminas', '/vaadin', '/url-pattern', '/devtools'].map(
    (entry) => ({
      label: `.${entry}`,
      entry,
    }),
  ),
];

async function printSizes() {
  for (const [name, imports] of Object.entries(programs)) console.log(name, (await bundle(imports)).bytes, 'bytes');
  // Lit is in both bundles here: a part may use more of it, and its `isServer` drops a server's code.
  const base = (await bundle(programs.app, [])).bytes;
  for (const { label, entry = '', names, external = [] } of additions) {
    const from = `lit-route-stack${entry}`;
    const wanted = new Set([...(programs.app[from] ?? []), ...(names ?? Object.keys(await import(from)))]);
    const { bytes } = await bundle({ ...programs.app, [from]: [...wanted] }, external);
    console.log(`  ${label} adds ${bytes - base} bytes`);
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await printSizes();
