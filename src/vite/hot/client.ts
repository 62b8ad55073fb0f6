// Runs in the browser, under Vite's dev server only. It is served as one file, so it imports nothing but types.
import type { App } from '../../browser/create-app.js';
import type { Kernel } from '../../dispatch/state.js';

type Exports = Readonly<Record<string, unknown>>;

/** What is used of `import.meta.hot`. */
interface Hot {
  accept(): void;
  send(event: string, data: unknown): void;
  on(event: string, listener: (payload: { updates: { path: string }[] }) => void): void;
}

/** A place where an app holds a controller, a layout or an error view. */
interface Slot {
  readonly value: unknown;
  replace(value: unknown): void;
}

const kernels = new Set<Kernel>();
/** What each of the imports in a kernel's `code` gave. */
const imported = new WeakMap<Promise<unknown>, unknown>();
/** The version that ran last of each of the project's modules, by URL. */
const latest = new Map<string, Promise<Exports>>();
/** The versions that the apps use, of the modules that can be swapped. */
const swappable = new Map<string, Exports>();

function slotsOf({ config, parts, router, code }: Kernel): Slot[] {
  const slotAt = (owner: object | undefined, key: string): Slot => ({
    value: (owner as Exports | undefined)?.[key],
    replace: (value) => Object.assign(owner!, { [key]: value }),
  });
  const definitions = [...router.nodes.values()].map(({ definition }) => definition);
  return [
    ...[...parts, ...definitions].map((owner) => slotAt(owner, 'layout')),
    ...[config, ...definitions].flatMap(({ errors }) => [slotAt(errors, 'notFound'), slotAt(errors, 'error')]),
    ...[...code].map(([load, loading]): Slot => ({
      value: imported.get(loading),
      replace(value) {
        const loaded = Promise.resolve(value);
        imported.set(loaded, value);
        code.set(load, loaded);
      },
    })),
  ].filter(({ value }) => value);
}

const allSlots = (): Slot[] => [...kernels].flatMap(slotsOf);

/** Tells the server of each module that is in a slot, or has nothing but exports that are. Any other may be held elsewhere. */
async function findSwappable(server: Hot): Promise<void> {
  const modules = await Promise.all([...latest].map(async ([url, exports]) => [url, await exports] as const));
  const held = new Set(allSlots().map(({ value }) => value));
  for (const [url, exports] of modules) {
    if (swappable.has(url)) continue;
    const values = Object.values(exports);
    if (!held.has(exports) && !(values.length && values.every((value) => held.has(value)))) continue;
    swappable.set(url, exports);
    server.send('lit-route-stack:swappable', url);
  }
}

/** Returns whether the new version could take the old one's place. */
function swap(url: string, next: Exports): boolean {
  const old = swappable.get(url);
  if (!old) return false;
  const successors = new Map<unknown, unknown>([[old, next]]);
  for (const [name, value] of Object.entries(old)) successors.set(value, next[name]);
  const slots = allSlots().filter(({ value }) => successors.has(value));
  if (slots.some(({ value }) => !successors.get(value))) return false;
  for (const slot of slots) slot.replace(successors.get(slot.value));
  swappable.set(url, next);
  return true;
}

async function applyUpdate(urls: readonly string[]): Promise<void> {
  const versions = await Promise.all(urls.map((url) => latest.get(url)));
  // A module that has failed to run again is as it was, and Vite shows why.
  const changed = urls.flatMap((url, index) => {
    const next = versions[index];
    return next && next !== swappable.get(url) ? [[url, next] as const] : [];
  });
  // A browser remembers a failed import until the page is loaded again.
  const lacksCode = [...kernels].some(({ current }) => Object(current.page.failure?.error).code === 'chunk-failed');
  if (lacksCode || !changed.every(([url, next]) => swap(url, next))) return location.reload();
  if (changed.length) for (const { app } of kernels) void (app as App).refresh();
}

/** An element cannot be defined twice, so a change to its file shows only in a new page. */
function reloadOnRedefinition(isUpdating: () => boolean): void {
  const { define } = CustomElementRegistry.prototype;
  CustomElementRegistry.prototype.define = function (name, ...rest) {
    if (isUpdating() && this.get(name)) location.reload();
    else define.call(this, name, ...rest);
  };
}

function watch(kernel: Kernel, server: Hot): void {
  const { code } = kernel;
  function note(loading: Promise<unknown>): void {
    loading.then(
      (value) => (imported.set(loading, value), findSwappable(server)),
      // Dispatch reports it.
      () => {},
    );
  }
  code.set = (load, loading) => (note(loading), Map.prototype.set.call(code, load, loading));
  code.forEach(note);
  kernels.add(kernel);
  kernel.hooks.stopped.add(() => kernels.delete(kernel));
  void findSwappable(server);
}

export function connect(server: Hot): void {
  // The project's modules may run in a worker too.
  if (typeof document === 'undefined') return;
  let isUpdating = false;
  reloadOnRedefinition(() => isUpdating);
  addEventListener('lit-route-stack:start', (event) => watch((event as CustomEvent<Kernel>).detail, server));
  server.on('vite:beforeUpdate', () => (isUpdating = true));
  server.on('vite:afterUpdate', ({ updates }) => {
    isUpdating = false;
    void applyUpdate(updates.map(({ path }) => path));
  });
}

/** Each of the project's modules calls it as its last statement. */
export function register(url: string, hot: Hot, exports: Promise<Exports>): void {
  // In a circle of imports, a module fails with the others.
  latest.set(
    url,
    exports.catch(() => ({})),
  );
  // The server cannot see this call, so it alone decides which modules an update stops at.
  hot.accept();
}
