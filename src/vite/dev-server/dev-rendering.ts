// The `ssr` option: `vite dev` answers page requests with createHandler, as the production server does.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { join, resolve } from 'node:path';
import { normalizePath, type Connect, type Plugin, type ViteDevServer } from 'vite';
import { checkRendererPeers } from '../node/peers.js';
import { ENTRY, type EntryNames } from './messages.js';
import { readRequest, sendAnswer } from './node-http.js';
import { startRenderer, type Renderer } from './renderer.js';

const ENTRY_ID = `\0${ENTRY}`;
const SERVER_ENTRY_POINT = 'lit-route-stack/server';

function entryCode(root: string, { config, options }: EntryNames): string {
  const quoted = (name: string): string => JSON.stringify(normalizePath(resolve(root, name)));
  return [
    `export { createHandler } from '${SERVER_ENTRY_POINT}';`,
    `export * as app from ${quoted(config)};`,
    options ? `export * as server from ${quoted(options)};` : '',
  ].join('\n');
}

/** A project may have more HTML files than the app's shell. Vite serves those itself. */
function isOtherHtmlFile(root: string, url = '/'): boolean {
  const path = url.replace(/\?.*/s, '');
  return path.endsWith('.html') && path !== '/index.html' && existsSync(join(root, path));
}

export function devRendering(names: EntryNames): Plugin {
  let renderer: Renderer | undefined;
  /** Vite's own error page imports nothing of the app, so no hot update would ever reach it. */
  let showsErrorPage = false;

  function discardRenderer(): void {
    renderer?.retire();
    renderer = undefined;
  }

  async function serve(server: ViteDevServer, request: Connect.IncomingMessage, response: ServerResponse) {
    const { root, server: settings } = server.config;
    const finished = new AbortController();
    response.on('close', () => finished.abort());
    const source = await readFile(join(root, 'index.html'), 'utf8');
    const shell = await server.transformIndexHtml('/index.html', source, request.originalUrl);
    if (!renderer?.isRunning) renderer = startRenderer(server.environments.ssr, names);
    const answer = await renderer.render({ ...readRequest(request), shell }, finished.signal);
    const ownHeaders = new Set(answer.headers.map(([name]) => name));
    for (const [name, value] of Object.entries(settings.headers ?? {}))
      if (value !== undefined && !ownHeaders.has(name.toLowerCase())) response.setHeader(name, value);
    await sendAnswer(response, answer);
  }

  return {
    name: 'lit-route-stack:dev-rendering',
    enforce: 'pre',
    // Vitest runs a dev server too, which serves no pages.
    apply: (_config, { command, isPreview }) => command === 'serve' && !isPreview && !process.env.VITEST,
    // Node would load the kit's production build, which has no warnings.
    config: () => ({ ssr: { noExternal: ['lit-route-stack'] } }),
    configResolved: () => checkRendererPeers('The ssr option of routeStack()'),
    resolveId(id, importer) {
      if (id === ENTRY) return ENTRY_ID;
      if (id !== SERVER_ENTRY_POINT || importer !== ENTRY_ID) return undefined;
      // It must be the copy of the kit that the app imports.
      return this.resolve(id, normalizePath(resolve(this.environment.config.root, names.config)));
    },
    load(id) {
      return id === ENTRY_ID ? entryCode(this.environment.config.root, names) : undefined;
    },
    configureServer(server) {
      // This hears of a change even when hot updates are turned off.
      server.watcher.on('change', (file) => {
        if (server.environments.ssr.moduleGraph.getModulesByFile(normalizePath(file))) discardRenderer();
      });
      // After Vite's own middleware, which serves modules and files.
      return () => {
        server.middlewares.use((request, response, next) => {
          if (isOtherHtmlFile(server.config.root, request.url)) return next();
          serve(server, request, response).catch((error: unknown) => {
            if (response.destroyed) return;
            discardRenderer();
            showsErrorPage = true;
            next(error);
          });
        });
      };
    },
    hotUpdate: {
      // By then Vite has added the modules whose import.meta.glob() matches a new file.
      order: 'post',
      handler({ modules, server }) {
        if (this.environment.name !== 'ssr' || !modules.length) return;
        discardRenderer();
        const { client } = server.environments;
        const isForServerOnly = modules.some(({ file }) => file && !client.moduleGraph.getModulesByFile(file));
        if (isForServerOnly || showsErrorPage) client.hot.send({ type: 'full-reload' });
        showsErrorPage = false;
      },
    },
    closeBundle: discardRenderer,
  };
}
