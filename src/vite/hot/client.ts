// Runs in the browser, under Vite's dev server only. It is served as one file, so it imports nothing but types.
import type { App } from '../../browser/create-app.js';
import type { Kernel } from '../../dispatch/state.js';
import type { Holding } from './boundaries.js';

type Exports = Readonly<Record<string, unknown>>;

/** A module that has run: its URL as the server knows it, and the URL of this version. */
type Announcement = readonly [url: string, versionUrl: string];

/** What is used of `import.meta.hot`. */
interface Hot {
  accept(): void;
  send(event: string, data: unknown): void;
  on(event: string, listener: (payload: { updates: { path: string; timestamp: number }[] }) => void): void;
}

/** A place where an app holds a controller, a layout or a view. */
interface Slot {
  readonly value: unknown;
  replace(value: unknown): void;
}

/** A module that can be swapped, in the version that the apps use. */
interface Swappable {
  readonly exports: Exports;
  readonly holding: Holding;
}

const kernels = new Set<Kernel>();
/** What each of the imports in a kernel's `code` gave. */
const imported = new WeakMap<Promise<unknown>, unknown>();
/** The version that ran last of each of the project's modules, by URL. */
const latest = new Map<string, Promise<Exports>>();
const swappable = new Map<string, Swappable>();

function slotsOf({ config, parts, router, code }: Kernel): Slot[] {
  const slotAt = (owner: object | undefined, key: string): Slot => ({
    value: (owner as Exports | undefined)?.[key],
    replace: (value) => Object.assign(owner as object, { [key]: value }),
  });
  const slotOfImport = (load: () => unknown, loading: Promise<unknown>): Slot => ({
    value: imported.get(loading),
    replace(value) {
      const loaded = Promise.resolve(value);
      imported.set(loaded, value);
      code.set(load, loaded);
    },
  });
  const definitions = [...router.nodes.values()].map(({ definition }) => definition);
  // A subtree's table has been built into the router, so a change to it needs a new page.
  const subtrees = new Set<unknown>(definitions.map(({ children }) => children));
  return [
    ...[...parts, ...definitions].map((owner) => slotAt(owner, 'layout')),
    ...definitions.map((owner) => slotAt(owner, 'view')),
    ...[config, ...definitions].flatMap(({ errors }) => [slotAt(errors, 'notFound'), slotAt(errors, 'error')]),
    ...[...code].filter(([load]) => !subtrees.has(load)).map(([load, loading]) => slotOfImport(load, loading)),
  ].filter(({ value }) => value);
}

const allSlots = (): Slot[] => [...kernels].flatMap(slotsOf);

function holdingOf(exports: Exports, held: ReadonlySet<unknown>): Holding | undefined {
  if (held.has(exports)) return 'lazy';
  const values = Object.values(exports);
  return values.length && values.every((value) => held.has(value)) ? 'static' : undefined;
}

/** Tells the server of each module that is in a slot, or has nothing but exports that are. Any other may be held elsewhere. */
async function findSwappable(server: Hot): Promise<void> {
  const modules = await Promise.all([...latest].map(async ([url, exports]) => [url, await exports] as const));
  const held = new Set(allSlots().map(({ value }) => value));
  // What a file with other exports passes on may have reached any of that file's importers.
  const passedOn = new Set(modules.flatMap(([, exports]) => (holdingOf(exports, held) ? [] : Object.values(exports))));
  for (const [url, exports] of modules) {
    const holding = !swappable.has(url) && holdingOf(exports, held);
    if (!holding || (holding === 'static' && Object.values(exports).some((value) => passedOn.has(value)))) continue;
    swappable.set(url, { exports, holding });
    server.send('lit-route-stack:swappable', [url, holding]);
  }
}

/** Returns whether the new version could take the old one's place. */
function swap(url: string, next: Exports): boolean {
  const old = swappable.get(url);
  if (!old) return false;
  const successors = new Map<unknown, unknown>([[old.exports, next]]);
  for (const [name, value] of Object.entries(old.exports)) successors.set(value, next[name]);
  const slots = allSlots().filter(({ value }) => successors.has(value));
  if (slots.some(({ value }) => !successors.get(value))) return false;
  for (const slot of slots) slot.replace(successors.get(slot.value));
  swappable.set(url, { ...old, exports: next });
  return true;
}

async function applyUpdate(urls: readonly string[]): Promise<void> {
  const versions = await Promise.all(urls.map((url) => latest.get(url)));
  // A module that has failed to run again is as it was, and Vite shows why.
  const changed = urls.flatMap((url, index) => {
    const next = versions[index];
    return next && next !== swappable.get(url)?.exports ? [[url, next] as const] : [];
  });
  // A browser remembers a failed import until the page is loaded again.
  const lacksCode = [...kernels].some(({ current }) => Object(current.page.failure?.error).code === 'chunk-failed');
  if (lacksCode || !changed.every(([url, next]) => swap(url, next))) return location.reload();
  if (!changed.length) return;
  for (const { app, services } of kernels) {
    // A kept page would come back as the old code has drawn it.
    if (services.has('keptPages')) app.service('keptPages').clear();
    void (app as App).refresh();
  }
}

/**
 * An element cannot be defined twice, so a change to its file shows only in a new page. The file gives itself away by
 * defining the name again, or by asking whether the name is taken.
 */
function reloadOnRedefinition(server: Hot): void {
  /** Each update's mark in the URLs of the modules that it has renewed. */
  const stamps = new Set<string>();
  let isUpdating = false;
  server.on('vite:beforeUpdate', ({ updates }) => {
    isUpdating = true;
    for (const { timestamp } of updates) stamps.add(`t=${timestamp}`);
  });
  server.on('vite:afterUpdate', () => (isUpdating = false));

  function isCalledByNewCode(): boolean {
    const frames = (new Error().stack ?? '').split('\n').filter((frame) => frame.includes('://'));
    // The first two frames are this file's. Outside an update, a distant caller may only have started a navigation.
    const callers = frames.slice(2, isUpdating ? undefined : 4);
    return callers.some((frame) => stamps.has(/\bt=\d+/.exec(frame)?.[0] ?? ''));
  }
  const { define, get } = CustomElementRegistry.prototype;
  CustomElementRegistry.prototype.define = function (name, ...rest) {
    if (stamps.size && get.call(this, name)) location.reload();
    else define.call(this, name, ...rest);
  };
  CustomElementRegistry.prototype.get = function (name) {
    const element = get.call(this, name);
    if (element && stamps.size && isCalledByNewCode()) location.reload();
    return element;
  };
}

function watch(kernel: Kernel, server: Hot): void {
  const { code, hooks } = kernel;
  async function note(loading: Promise<unknown>): Promise<void> {
    // Dispatch reports a failure.
    imported.set(loading, await loading.catch(() => undefined));
    await findSwappable(server);
  }
  code.set = (load, loading) => {
    if (code.get(load) !== loading) void note(loading);
    return Map.prototype.set.call(code, load, loading);
  };
  code.forEach(note);
  kernels.add(kernel);
  hooks.stopped.add(() => kernels.delete(kernel));
  // A lazy subtree or a plugin may have brought more layouts and views.
  hooks.shown.add(() => void findSwappable(server));
  void findSwappable(server);
}

/** Takes the announcements of the modules that have run so far, and of each that runs later. */
function followModules(hotContextFor: (url: string) => Hot): void {
  function register([url, versionUrl]: Announcement): void {
    // In a circle of imports, a module fails with the others.
    latest.set(
      url,
      import(/* @vite-ignore */ versionUrl).catch(() => ({})),
    );
    // The server cannot see this call, so it alone decides which modules an update stops at.
    hotContextFor(url).accept();
  }
  const scope = globalThis as { __litRouteStackModules?: Announcement[] };
  scope.__litRouteStackModules?.forEach(register);
  Object.assign(scope, { __litRouteStackModules: { push: register } });
}

export function connect(server: Hot, hotContextFor: (url: string) => Hot): void {
  // The project's modules may run in a worker too.
  if (typeof document === 'undefined') return;
  followModules(hotContextFor);
  reloadOnRedefinition(server);
  addEventListener('lit-route-stack:start', (event) => watch((event as CustomEvent<Kernel>).detail, server));
  server.on('lit-route-stack:forgotten', () => {
    for (const [url, { holding }] of swappable) server.send('lit-route-stack:swappable', [url, holding]);
  });
  server.on('vite:afterUpdate', ({ updates }) => void applyUpdate(updates.map(({ path }) => path)));
}
