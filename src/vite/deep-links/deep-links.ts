import { relative, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { normalizePath, type Plugin, type Rolldown } from 'vite';
import { joinAssets, type ChunkManifest, type PageAssets } from '../../server/chunks/page-assets.js';
import { buildForNode } from '../node/build-for-node.js';
import { assetsOfChunks, urlOfFile } from '../node/chunk-assets.js';
import { runWorker } from '../node/run-worker.js';
import type { Survey } from './survey.js';
import { hasPolicy, scriptOf, scriptTag, tableOf, withScript } from './table-script.js';

/** Gzipped. With the rest of a shell, more would not fit the first round trip of a new connection. */
const MAX_INLINE_BYTES = 8000;
const MANIFEST_FILE = '.vite/route-stack.json';

/** The HTML files whose scripts lead to a module. */
function pagesThatImport(context: Rolldown.PluginContext, id: string): string[] {
  const reached = new Set([id]);
  for (const each of reached) {
    const { importers = [], dynamicImporters = [] } = context.getModuleInfo(each) ?? {};
    for (const importer of [...importers, ...dynamicImporters]) reached.add(importer);
  }
  return [...reached].filter((each) => each.endsWith('.html'));
}

/** Has index.html ask for the files of the URL that it was opened at, and lists every part's files for a server. */
export function deepLinks(configName: string, inline: boolean | undefined): Plugin {
  return {
    name: 'lit-route-stack:deep-links',
    apply: (_config, { command, isSsrBuild }) => command === 'build' && !isSsrBuild,
    applyToEnvironment: ({ config }) => config.consumer === 'client',
    generateBundle: {
      // Vite has written the HTML by then.
      order: 'post',
      async handler(_options, bundle) {
        const { environment } = this;
        const { root, html: { cspNonce } = {} } = environment.getTopLevelConfig();
        const { survey, modulesByChunk } = await buildForNode(environment, configName, undefined, async (built) => ({
          ...built,
          survey: await runWorker<Survey>({ kind: 'survey', appFile: built.appFile, configName }),
        }));
        for (const [route, reason] of survey.failedSubtrees)
          this.warn(
            `Deep links into the children of "${route}" get no head start: loading them on Node gave ${reason}`,
          );

        function assetsByPart(page: string): Map<string, PageAssets> {
          const byChunk = assetsOfChunks(modulesByChunk, bundle, environment, page);
          const assetsOf = (chunks: readonly string[]): PageAssets => joinAssets(chunks.map((id) => byChunk.get(id)));
          return new Map([...survey.chunksByPart].map(([part, chunks]) => [part, assetsOf(chunks)]));
        }
        const manifest: ChunkManifest = { version: 1, parts: Object.fromEntries(assetsByPart('index.html')) };
        this.emitFile({ type: 'asset', fileName: MANIFEST_FILE, source: JSON.stringify(manifest) });

        const config = await this.resolve(resolve(root, configName));
        const pages = pagesThatImport(this, config!.id).map((id) => normalizePath(relative(root, id)));
        if (!pages.length && Object.keys(bundle).some((file) => file.endsWith('.html')))
          this.warn(`No HTML file of this build imports ${configName}, so none asks for a deep link's chunks`);

        for (const page of pages) {
          const asset = bundle[page];
          if (asset?.type !== 'asset') continue;
          const html = Buffer.from(asset.source).toString();
          const byPart = assetsByPart(page);
          const inPage = new Set(html.match(/(?<=\b(?:href|src)=")[^"]*/g));
          const table = tableOf(survey, (parts) =>
            joinAssets(
              parts.map((part) => byPart.get(part)),
              inPage,
            ),
          );
          if (!table) continue;
          const code = scriptOf(table);
          const mayBeInline = inline ?? (gzipSync(code).length <= MAX_INLINE_BYTES && (!!cspNonce || !hasPolicy(html)));
          const emit = (): string =>
            this.getFileName(this.emitFile({ type: 'asset', name: 'chunks.js', source: code }));
          const source = mayBeInline ? { code } : { url: urlOfFile(emit(), environment, page) };
          asset.source = withScript(html, scriptTag(source, cspNonce));
        }
      },
    },
  };
}
