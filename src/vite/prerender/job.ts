// What the plugin and its worker thread tell each other.

/** The built files that a page needs before it can run, as URLs. */
export interface PageAssets {
  readonly scripts: readonly string[];
  readonly styles: readonly string[];
}

export interface Job {
  /** The app's config, built for Node. */
  readonly appFile: string;
  /** The config file as the user named it. */
  readonly configName: string;
  readonly outDir: string;
  readonly shell: string;
  /** Vite's `base`. */
  readonly base: string;
  /** The files that the output holds before any page is written, relative to `outDir`. */
  readonly staticFiles: ReadonlySet<string>;
  /** For each lazy chunk of the Node build, what the browser fetches in its place. */
  readonly assetsByChunk: ReadonlyMap<string, PageAssets>;
  readonly origin: string;
  readonly urls: readonly string[];
  readonly exclude: readonly string[];
  readonly maxPages: number;
  readonly pageTimeout: number;
}

export type Report =
  | { readonly type: 'progress'; readonly done: number; readonly found: number }
  | { readonly type: 'warning'; readonly message: string }
  | { readonly type: 'done'; readonly pages: number };

/** The global function that the Node build calls at each dynamic import, with the chunk's name and the promise. */
export const IMPORT_HOOK = '__litRouteStackImport';
