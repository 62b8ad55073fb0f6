// Without the `serverOnly` option nothing is kept out, so the build tells of each file that looks like a server's.
import { isAbsolute } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { problem } from '../../diagnostics/problem.js';
import { pathFromRoot } from './server-only.js';

const SERVER_FILE = /\.server\.[^/]+$/;

export function warnOfServerFiles(context: Rolldown.PluginContext, bundle: Rolldown.OutputBundle): void {
  const { root } = context.environment.getTopLevelConfig();
  const paths = Object.values(bundle).flatMap((file) =>
    file.type === 'chunk'
      ? file.moduleIds.filter((id) => isAbsolute(id)).map((id) => pathFromRoot(root, id))
      : file.originalFileNames.map((name) => `/${name}`),
  );
  // What a package calls its files is not the app's secret.
  const published = new Set(paths.filter((path) => SERVER_FILE.test(path) && !path.includes('/node_modules/')));
  if (!published.size) return;
  const { message } = problem(
    'server-file-published',
    `The browser's build publishes ${[...published].join(', ')}, with any secret in it. ` +
      'To keep such files out, give routeStack() the option serverOnly: /\\.server\\./',
  );
  context.warn(message);
}

export function watchForServerFiles(): Plugin {
  const watcher: Plugin = {
    name: 'lit-route-stack:server-files',
    apply: 'build',
    applyToEnvironment: ({ config }) => config.consumer === 'client',
    generateBundle(_options, bundle) {
      warnOfServerFiles(this, bundle);
    },
  };
  // A worker is built apart, with plugins of its own.
  return { ...watcher, config: () => ({ worker: { plugins: () => [{ ...watcher }] } }) };
}
