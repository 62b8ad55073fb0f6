// What the plugin and its worker thread tell each other.
import type { PageAssets } from '../../server/chunks/page-assets.js';

export interface Job {
  readonly outDir: string;
  /** What `import.meta.url` starts with in the build for Node. No page may hold it. */
  readonly privateUrl: string;
  readonly shell: string;
  /** Vite's `base`. */
  readonly base: string;
  /** The files that the output holds before any page is written, relative to `outDir`. */
  readonly staticFiles: ReadonlySet<string>;
  /** For each lazy chunk of the Node build, what the browser fetches in its place. */
  readonly assetsByChunk: ReadonlyMap<string, PageAssets>;
  /** The assets that only the build for Node has, each with its source file. No page may name one. */
  readonly missingAssets: ReadonlyMap<string, string>;
  readonly origin: string;
  readonly urls: readonly string[];
  readonly exclude: readonly string[];
  readonly maxPages: number;
  readonly pageTimeout: number;
}

export type Report =
  | { readonly type: 'progress'; readonly done: number; readonly found: number }
  | { readonly type: 'warning'; readonly message: string };
