/** The built files that a page needs before it can run, as URLs. */
export interface PageAssets {
  readonly scripts: readonly string[];
  readonly styles: readonly string[];
}

/** What `routeStack()` writes beside the build: the files of each lazy part of the app, by its name. */
export interface ChunkManifest {
  readonly version: 1;
  readonly parts: Readonly<Record<string, PageAssets>>;
}

/** Each file once, and none that is `known`. */
export function joinAssets(all: readonly (PageAssets | undefined)[], known?: ReadonlySet<unknown>): PageAssets {
  const join = (kind: keyof PageAssets): string[] =>
    [...new Set(all.flatMap((assets) => assets?.[kind] ?? []))].filter((url) => !known?.has(url));
  return { scripts: join('scripts'), styles: join('styles') };
}
