// Builds dist/development and dist/production, a file for each source file, and dist/types.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { build } from 'vite';
import { entries } from './entries.js';

// The URLPattern polyfill and path-to-regexp are built in, so that an import map needs no entries for them.
const isBuiltIn = (id) => /^(urlpattern-polyfill\/|path-to-regexp$|[./\0]|[A-Za-z]:)/.test(id);

function buildFor(mode) {
  return build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    define: { __DEV__: mode === 'development' },
    build: {
      outDir: `dist/${mode}`,
      target: 'es2022',
      minify: false,
      sourcemap: true,
      lib: {
        formats: ['es'],
        entry: {
          ...Object.fromEntries(entries.map(({ file, source }) => [file, source])),
          // No module imports these: the plugin starts them as threads.
          'vite/worker': 'src/vite/worker.ts',
          'vite/dev-server/render-thread': 'src/vite/dev-server/render-thread.ts',
          // Nor this: the plugin serves it to the browser.
          'vite/hot/client': 'src/vite/hot/client.ts',
          // The package's command.
          'cli/main': 'src/cli/main.ts',
        },
      },
      rolldownOptions: {
        external: (id) => !isBuiltIn(id),
        output: {
          preserveModules: true,
          preserveModulesRoot: 'src',
          entryFileNames: ({ name }) => (name.includes('node_modules') ? `vendor/${basename(name)}.js` : '[name].js'),
        },
      },
    },
  });
}

rmSync('dist', { recursive: true, force: true });
await buildFor('development');
await buildFor('production');
// The declarations take most of the time, and the browser tests do not need them.
if (!process.argv.includes('--no-types')) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const declarations = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', 'dist/types'];
  execFileSync(process.execPath, [tsc, ...declarations], { stdio: 'inherit' });
}
