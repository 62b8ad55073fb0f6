// Decides how far a saved file's update must travel. Vite does the rest, and loads the page if the update finds no end.
import { posix } from 'node:path';
import { isCSSRequest, type DevEnvironment, type EnvironmentModuleNode } from 'vite';

type Module = EnvironmentModuleNode;

/** How a running app has got a module that it can swap: through `import()`, or from a file that imports it statically. */
export type Holding = 'lazy' | 'static';

/** The modules that the open pages can swap, by URL. */
type Swappable = ReadonlyMap<string, Holding>;

export interface UpdatePlan {
  /** Each swappable module that is to run again, with the importers that do nothing but hand it to the app. */
  readonly swaps: ReadonlyMap<Module, readonly Module[]>;
  /** Other importers of those modules, which would keep the old version if the update left them out. */
  readonly alsoStale: readonly Module[];
}

/** A module's URL in an import of code that Vite has served, with a parenthesis before it if the import is lazy. */
const IMPORT = /\b(?:from|import)\s*(\(?)\s*["']([^"'?]+)(?:\?t=\d+)?["']/g;

/** Vite's module graph does not tell the two kinds of import apart, so the importer's code must. */
async function importsOnlyLazily(environment: DevEnvironment, importer: Module, module: Module): Promise<boolean> {
  const served = await environment.transformRequest(importer.url).catch(() => undefined);
  const url = posix.join(environment.config.base, module.url);
  const imports = [...(served?.code ?? '').matchAll(IMPORT)].filter(([, , imported]) => imported === url);
  return imports.length > 0 && imports.every(([, parenthesis]) => parenthesis);
}

async function holdersOf(environment: DevEnvironment, module: Module, swappable: Swappable): Promise<Module[]> {
  // A stylesheet counts as an importer when a tool such as Tailwind has read the file.
  const others = [...module.importers].filter(({ url }) => !swappable.has(url) && !isCSSRequest(url));
  // With several importers, nothing tells the one that gives a layout to the app from one that uses it itself.
  if (swappable.get(module.url) === 'static') return others.length === 1 ? others : [];
  const isLazy = await Promise.all(others.map((importer) => importsOnlyLazily(environment, importer, module)));
  return others.filter((_importer, index) => isLazy[index]);
}

export async function planUpdate(
  environment: DevEnvironment,
  changed: readonly Module[],
  swappable: Swappable,
): Promise<UpdatePlan> {
  const swaps = new Map<Module, Module[]>();
  const alsoStale: Module[] = [];
  const reached = new Set(changed);
  for (const module of reached) {
    if (swappable.has(module.url)) {
      const holders = await holdersOf(environment, module, swappable);
      const users = [...module.importers].filter((importer) => !holders.includes(importer));
      swaps.set(module, holders);
      alsoStale.push(...users);
      for (const user of users) reached.add(user);
    } else if (!module.isSelfAccepting) {
      // A module that accepts its own updates, as a stylesheet does, ends the way.
      for (const importer of module.importers) if (!importer.acceptedHmrDeps.has(module)) reached.add(importer);
    }
  }
  return { swaps, alsoStale };
}
