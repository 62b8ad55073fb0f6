// What an app downloads for its router, minified and gzipped, with its view library left out.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { programs } from '../../scripts/bundle-size.js';
import { bundle } from '../lib/bundle.js';

const VIEW_LIBRARIES = /^(lit|vue|react|react-dom)(\/|$)/;

/** For each, the names that give routes, links, an outlet, the current route, and head and scroll where it has them. */
const contenders = {
  'lit-route-stack': programs.app,
  'lit-route-stack, TreeRouteStack alone': programs.stack,
  '@lit-labs/router': { '@lit-labs/router': ['Router', 'Routes'] },
  'Vaadin Router': { '@vaadin/router': ['Router'] },
  'vue-router with unhead': {
    'vue-router': ['createRouter', 'createWebHistory', 'RouterLink', 'RouterView', 'useRoute'],
    '@unhead/vue': ['useHead'],
    '@unhead/vue/client': ['createHead'],
  },
  'TanStack Router': {
    '@tanstack/react-router':
      'createRouter createRootRoute createRoute RouterProvider Link Outlet useParams HeadContent'.split(' '),
  },
  'React Router': {
    'react-router': 'createBrowserRouter RouterProvider Link Outlet useParams ScrollRestoration'.split(' '),
  },
};

export default async function run() {
  // Beside the contenders, so that their names resolve.
  const folder = mkdtempSync(join(import.meta.dirname, '../size-'));
  const file = join(folder, 'program.js');
  const rows = [];
  try {
    for (const [name, imports] of Object.entries(contenders)) {
      const lines = Object.entries(imports).map(([from, names]) => `export { ${names} } from '${from}';`);
      writeFileSync(file, lines.join('\n'));
      rows.push({ name, value: gzipSync(await bundle(file, VIEW_LIBRARIES), { level: 9 }).length / 1000 });
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  return [{ title: 'Size', unit: 'kB', rows }];
}
