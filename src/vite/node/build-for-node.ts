// A real build, and not Vite's module runner: only a build gives imported images and CSS modules their final names.
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as vite from 'vite';
import { useClientAssetNames } from './asset-names.js';
import { publicAssetUrls } from './asset-urls.js';
import { IMPORT_HOOK } from './imported-chunks.js';
import { borrowPlugins } from './inline-plugins.js';

export interface NodeBuild {
  readonly appFile: string;
  /** The source files behind each chunk. */
  readonly modulesByChunk: ReadonlyMap<string, readonly string[]>;
  /** The assets that only this build has, each with its source file. */
  readonly missingAssets: ReadonlyMap<string, string>;
}

/** What a build whose code is to write pages must know. */
export interface PageSettings {
  readonly origin: string;
  /** The browser's build, whose files the pages name. */
  readonly bundle: vite.Rolldown.OutputBundle;
}

const APP_FILE = 'app.mjs';
const KIT = /^lit-route-stack(\/|$)/;
const LIT = /^(lit|lit-html|lit-element|@lit\/reactive-element|@lit-labs\/ssr(-dom-shim)?)(\/|$)/;
/** Vite 6 and 7 bundle with Rollup. */
const BUNDLER_OPTIONS = 'rolldownVersion' in vite ? 'rolldownOptions' : 'rollupOptions';

/** The app and the renderer must share one copy of the kit and of Lit. All else is bundled, as for the browser. */
function shareWithRenderer(root: string): vite.Plugin {
  return {
    name: 'lit-route-stack:share',
    enforce: 'pre',
    resolveId(id, importer) {
      if (!KIT.test(id) && !LIT.test(id)) return undefined;
      const from = importer && isAbsolute(importer) ? importer : join(root, 'index.html');
      const file = createRequire(KIT.test(id) ? import.meta.url : from).resolve(id);
      return { id: pathToFileURL(file).href, external: true };
    },
  };
}

/** Makes each dynamic import tell the worker, which so learns what code a page runs. */
function reportImports(modulesByChunk: Map<string, readonly string[]>): vite.Plugin {
  return {
    name: 'lit-route-stack:report-imports',
    generateBundle(_options, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== 'chunk') continue;
        modulesByChunk.set(chunk.fileName, chunk.facadeModuleId ? [chunk.facadeModuleId] : chunk.moduleIds);
        chunk.code = chunk.code.replace(/\bimport\(\s*(["'])\.\/([^"']+)\1\s*\)/g, (call, _quote, file: string) =>
          file in bundle ? `globalThis.${IMPORT_HOOK}("${file}", () => ${call})` : call,
        );
      }
    },
  };
}

/** Replaces the settings for the browser's build and for the user's own server. Merging would keep them. */
function targetNode(client: vite.Environment, entry: string, outDir: string, ssrEmitAssets: boolean): vite.Plugin {
  return {
    name: 'lit-route-stack:target-node',
    enforce: 'post',
    config(config) {
      const { client: forClient, ssr: forServer } = config.environments ?? {};
      const given = vite.mergeConfig(config.build ?? {}, forClient?.build ?? {}) as vite.BuildOptions;
      const { output, ...inputOptions } = given.rolldownOptions ?? given.rollupOptions ?? {};
      const { assetFileNames, hashCharacters } = [output].flat()[0] ?? {};
      const { assetsDir, assetsInlineLimit, cssTarget, cssMinify } = client.config.build;
      const define = { ...forClient?.define, ...forServer?.define };
      config.environments = { ...config.environments, client: {}, ssr: { ...forServer, define, build: {} } };
      config.ssr = { ...config.ssr, noExternal: true };
      config.build = {
        ssr: true,
        outDir,
        assetsDir,
        assetsInlineLimit,
        // A stylesheet that is imported with ?inline must give the same text as in the browser.
        cssTarget,
        cssMinify,
        ssrEmitAssets,
        emptyOutDir: false,
        copyPublicDir: false,
        sourcemap: 'inline',
        target: 'esnext',
        [BUNDLER_OPTIONS]: {
          ...inputOptions,
          input: entry,
          preserveEntrySignatures: 'allow-extension',
          output: {
            ...(assetFileNames && { assetFileNames }),
            ...(hashCharacters && { hashCharacters }),
            entryFileNames: APP_FILE,
            chunkFileNames: 'chunk-[hash].mjs',
          },
        },
      };
      // What this build writes ends in HTML, where code that works a URL out in the browser cannot run.
      const { renderBuiltUrl } = config.experimental ?? {};
      if (!renderBuiltUrl) return;
      config.experimental = {
        ...config.experimental,
        renderBuiltUrl(file, { type }) {
          const url = renderBuiltUrl(file, { type, hostId: 'index.html', hostType: 'html', ssr: false });
          return typeof url === 'string' ? url : { relative: false };
        },
      };
    },
  };
}

/** Builds the config file with the user's own plugins, aliases and defines. The files last until `use` ends. */
export async function buildForNode<Result>(
  client: vite.Environment,
  configName: string,
  pages: PageSettings | undefined,
  use: (built: NodeBuild) => Promise<Result>,
): Promise<Result> {
  const { inlineConfig, configFile = false, root, mode, cacheDir, plugins } = client.getTopLevelConfig();
  const modulesByChunk = new Map<string, readonly string[]>();
  const missingAssets = new Map<string, string>();
  mkdirSync(cacheDir, { recursive: true });
  const folder = realpathSync(mkdtempSync(join(cacheDir, 'route-stack-')));
  try {
    await vite.build({
      ...inlineConfig,
      configFile,
      root,
      mode,
      logLevel: 'silent',
      customLogger: undefined,
      build: { ...inlineConfig.build, ssr: true },
      plugins: [
        await borrowPlugins(inlineConfig.plugins, plugins),
        shareWithRenderer(root),
        pages && [publicAssetUrls(pages.origin), useClientAssetNames(pages.bundle, missingAssets)],
        reportImports(modulesByChunk),
        targetNode(client, resolve(root, configName), folder, !!pages),
      ],
    });
    return await use({ appFile: join(folder, APP_FILE), modulesByChunk, missingAssets });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
