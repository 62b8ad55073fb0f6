// A real build, and not Vite's module runner: only a build gives imported images and CSS modules their final names.
import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Plugin, type ResolvedConfig } from 'vite';
import { IMPORT_HOOK } from '../prerender/job.js';

export interface NodeBuild {
  readonly appFile: string;
  /** The source files behind each chunk. */
  readonly modulesByChunk: ReadonlyMap<string, readonly string[]>;
}

const APP_FILE = 'app.mjs';
const KIT = /^lit-route-stack(\/|$)/;
const LIT = /^(lit|lit-html|lit-element|@lit\/reactive-element|@lit-labs\/ssr(-dom-shim)?)(\/|$)/;

/** The app and the renderer must share one copy of the kit and of Lit. All else is bundled, as for the browser. */
function shareWithRenderer(root: string): Plugin {
  return {
    name: 'lit-route-stack:share',
    enforce: 'pre',
    resolveId: {
      filter: { id: [KIT, LIT] },
      handler(id, importer) {
        const from = importer && isAbsolute(importer) ? importer : join(root, 'index.html');
        const file = createRequire(KIT.test(id) ? import.meta.url : from).resolve(id);
        return { id: pathToFileURL(file).href, external: true };
      },
    },
  };
}

/** Makes each dynamic import tell the renderer, which so learns what code a page runs. */
function reportImports(modulesByChunk: Map<string, readonly string[]>): Plugin {
  return {
    name: 'lit-route-stack:report-imports',
    generateBundle(_options, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== 'chunk') continue;
        modulesByChunk.set(chunk.fileName, chunk.facadeModuleId ? [chunk.facadeModuleId] : chunk.moduleIds);
        chunk.code = chunk.code.replace(/\bimport\("\.\/([^"]+)"\)/g, (call, file: string) =>
          file in bundle ? `globalThis.${IMPORT_HOOK}("${file}", ${call})` : call,
        );
      }
    },
  };
}

/** Replaces the settings that are meant for the browser's build. Merging would keep them. */
function targetNode(entry: string, outDir: string): Plugin {
  return {
    name: 'lit-route-stack:target-node',
    enforce: 'post',
    config(config) {
      const { assetsDir, assetsInlineLimit, rolldownOptions, rollupOptions } = config.build ?? {};
      const { output, ...inputOptions } = rolldownOptions ?? rollupOptions ?? {};
      const { assetFileNames, hashCharacters } = [output].flat()[0] ?? {};
      config.ssr = { ...config.ssr, noExternal: true };
      config.build = {
        ssr: true,
        outDir,
        assetsDir,
        assetsInlineLimit,
        emptyOutDir: false,
        copyPublicDir: false,
        sourcemap: 'inline',
        rolldownOptions: {
          ...inputOptions,
          input: entry,
          preserveEntrySignatures: 'allow-extension',
          output: {
            ...(assetFileNames && { assetFileNames }),
            hashCharacters,
            entryFileNames: APP_FILE,
            chunkFileNames: 'chunk-[hash].mjs',
          },
        },
      };
    },
  };
}

/** Builds the config file into `folder`, with the user's own plugins, aliases and defines. */
export async function buildForNode(vite: ResolvedConfig, entry: string, folder: string): Promise<NodeBuild> {
  const { inlineConfig, configFile = false, root, mode } = vite;
  const modulesByChunk = new Map<string, readonly string[]>();
  await build({
    ...inlineConfig,
    configFile,
    root,
    mode,
    logLevel: 'silent',
    customLogger: undefined,
    build: { ...inlineConfig.build, ssr: true },
    plugins: [inlineConfig.plugins, shareWithRenderer(root), reportImports(modulesByChunk), targetNode(entry, folder)],
  });
  return { appFile: join(folder, APP_FILE), modulesByChunk };
}
