import { join } from 'node:path';
import { build } from 'vite';
import { entries } from '../../scripts/entries.js';

const root = join(import.meta.dirname, '../..');

/** Vaadin Router reports its use to its maker when it is served from this machine. */
export const withoutUsageStatistics = {
  name: 'without-usage-statistics',
  load: (id) => (id.includes('/vaadin-usage-statistics/') ? 'export function usageStatistics() {}' : null),
};

/** As Vue's own Vite plugin sets them. Without these, its developer tools are bundled too. */
export const vueFlags = {
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
  __VUE_OPTIONS_API__: true,
};

/** A file and all that it imports, but for `external`, as minified production code. */
export async function bundle(file, external) {
  const alias = entries.map((entry) => ({
    find: new RegExp(`^${entry.specifier}$`),
    replacement: join(root, `dist/production/${entry.file}.js`),
  }));
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    // One copy of Lit for every contender.
    resolve: { alias, dedupe: ['lit'] },
    define: vueFlags,
    plugins: [withoutUsageStatistics],
    build: {
      write: false,
      target: 'es2022',
      modulePreload: false,
      rolldownOptions: { input: file, external, preserveEntrySignatures: 'strict', output: { codeSplitting: false } },
    },
  });
  return output[0].code;
}
