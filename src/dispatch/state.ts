// The three lifetimes: the compiled app, the running app, and a visit. They refer to each other, so they share a file.
import type { HeadLayer } from '../head/entry.js';
import type { RouteMatch } from '../routing/index.js';
import type { RouteNode } from '../routing/route-node.js';
import type { Application } from './api/application.js';
import type { DispatchConfig, ModuleDefinition, ModuleParts } from './api/config.js';
import type { Context, Direction, Layout, LazyLayout } from './api/context.js';
import type { AppEvent, ListenerOptions } from './api/events.js';
import type { FactoryContext } from './api/registries.js';
import type { DataStore, Dated, Invalidation, QueryKeys } from './data-store.js';
import type { AppRouter } from './app/app-router.js';
import type { Page } from './page.js';

export type FactoryMap = ReadonlyMap<string, (context: FactoryContext) => unknown>;

/** What follows from a config alone. It is made once, and a server shares it between requests. */
export interface CompiledApp {
  readonly config: DispatchConfig;
  /** The modules in the order that they merge in, then the app's own settings. */
  readonly parts: readonly (ModuleParts & Partial<ModuleDefinition>)[];
  readonly router: AppRouter;
  readonly services: FactoryMap;
  readonly helpers: FactoryMap;
}

/** What differs between the browser, a server and a test. */
export interface Environment {
  readonly origin: string;
  /** The layers of the templates that are rendered now. */
  readonly templateLayers: Set<HeadLayer>;
  /** Takes an error that no listener handled. */
  report(error: unknown): void;
  headChanged?(): void;
  /** The current page may be out of date. */
  dataChanged?(): void;
  /** Shows the failed page again. */
  retry?(error: unknown): void;
  /** Between the app's URLs and those in links, where they differ: with hash history. */
  toHref?(url: string): string;
  fromHref?(href: string): string | undefined;
}

export interface Listener extends ListenerOptions {
  readonly type: string;
  readonly priority: number;
  readonly run: (event: AppEvent) => unknown;
}

/** How a navigation ended. It has `failed` when it ended in the 404 view or the error view. */
export type NavigationStatus = 'done' | 'superseded' | 'blocked' | 'failed';

/** A navigation or a submission that has ended. */
export interface NavigationRecord {
  /** The last visit, after any redirects. */
  readonly visit: Visit;
  readonly status: NavigationStatus;
  readonly duration: number;
}

/** Something that goes around the view: a layout, the element of a parent route, or both, with the layout outside. */
export interface LayoutSlot {
  /** The route that it belongs to. The layouts of the app, of a module and of a controller have none. */
  readonly route?: RouteNode;
  readonly layout?: Layout | LazyLayout | null;
  /** The route whose element goes inside the layout. */
  readonly parent?: RouteNode;
  /** The name of a route. This slot and those inside it are rendered only if that route's `load` has succeeded. */
  readonly needs?: string;
}

/** Where the opt-in parts plug in. */
export interface Hooks {
  /** Data has been marked stale. */
  readonly invalidated: Set<(invalidation: Invalidation) => void>;
  /** A visit has become the current page, and is about to be rendered. */
  readonly shown: Set<(visit: Visit) => void>;
  /** A navigation or a submission has ended, however it ended. */
  readonly ended: Set<(record: NavigationRecord) => void>;
  /** The app has been stopped, or its request answered. */
  readonly stopped: Set<() => void>;
  /** The current page has run its loads again, with no new visit. */
  loadsRenewed?(): void;
  /** Takes the place of preloading code. `intent` is the event on a link that asks for it. It must not reject. */
  preload?(target: string, intent?: Event): Promise<void>;
  /** On a server: gives the data that a page brings along for hydration, as JSON that is safe in a script. */
  handOver?(visit: Visit, isPrerendered: boolean): string;
  /** Gives the action to run in place of a visit's own. */
  wrapAction?(visit: Visit, action: Action): Action;
  /** Each may add to or take from what goes around a visit's view. */
  arrangeSlots?: ((visit: Visit, slots: LayoutSlot[]) => LayoutSlot[])[];
  /** Gives the layers that a visit's head is merged from. */
  arrangeHead?(visit: Visit, layers: HeadLayer[]): HeadLayer[];
  /** Called when `next` becomes the current visit. It returns `true` if either is a dialog, and has then kept or disposed `left`. */
  covers?(left: Visit, next: Visit): boolean;
  /** Asked when `next` takes the place of `left` in the outlet. `true` means that `left` is hidden, and not to be disposed. */
  keeps?(left: Visit, next: Visit): boolean;
  /** Takes the place of an outlet's first render, and gives Lit's root part. */
  adopt?(outlet: Element, content: unknown): unknown;
  /** Gives the content for a route's `element`, around that of its child route. The browser and a server each set it. */
  renderElement?(route: RouteNode, visit: Visit, context: Context, child?: unknown): unknown;
}

/** A running app: one for each app in a document, and one for each request. */
export interface Kernel extends CompiledApp {
  readonly environment: Environment;
  readonly app: Application;
  readonly container: FactoryContext;
  readonly listeners: Listener[];
  readonly hooks: Hooks;
  readonly data: DataStore;
  /** The imports that have succeeded or are under way. */
  readonly code: Map<() => unknown, Promise<unknown>>;
  readonly head: HeadLayer;
  /** The visit of the current page: the one that the address bar names. */
  current: Visit;
  bootstrapped?: Promise<unknown>;
  /** Runs a custom event's listeners. A context calls it through the kernel, because events are made from contexts. */
  trigger(visit: Visit, type: string, data?: unknown): Promise<void>;
}

/** A controller that a route has named, before its code is fetched. */
export interface Target {
  readonly name: string;
  /** The module that owns it: none for the app's own. */
  readonly module?: string;
  readonly load: () => unknown;
  /** The route that has named this page itself, with `view`, `element` or `import`. */
  readonly route?: RouteNode;
  /** The route has a `view` or an `element`, so `module`, `controller` and `action` are plain parameters. */
  readonly hasOwnView?: boolean;
}

export type Action = (context: Context) => unknown;

/** What a link, a form, a refresh or a server asks for. */
export interface PageRequest {
  /** A change of fragment runs no action, so it moves the current visit's `url` and `state` in place. */
  url: URL;
  state?: unknown;
  readonly method?: string;
  readonly form?: FormData;
  readonly submitter?: HTMLElement | null;
  readonly signal?: AbortSignal;
  /** There is no page to stay on, so a refusal shows the 403 view. */
  readonly isFirst?: boolean;
  readonly isRefresh?: boolean;
  readonly isPreload?: boolean;
  /** Which way the history moves if the work ends at this URL. */
  readonly directionTo?: (url: URL) => Direction;
  /** Called in place of the action, which it may call. */
  readonly act?: (context: Context, action: Action) => unknown;
}

/** What the match and guard stages find for a request. The later stages only read it. */
export interface Matched {
  /** What the URL matched. */
  match: RouteMatch | null;
  /** The match being dispatched. It differs from `match` after a forward. */
  dispatched: RouteMatch | null;
  /** The routes whose guards, loads, layouts and error views apply, outermost first. */
  chain: readonly RouteNode[];
  /** The code to run. */
  target?: Target;
  /** The query, as the routes' schemas have parsed it. */
  search?: unknown;
  /** How many routes of the chain the guards have let the visit into. */
  admittedDepth?: number;
  /** It opens over another page. */
  isDialog?: boolean;
  /** A guard returned false. */
  isRefused?: boolean;
}

/** One URL's way through the pipeline: a request, what it matched, and the page that comes of it. */
export interface Visit extends PageRequest, Matched, Dated {
  readonly kernel: Kernel;
  readonly method: string;
  readonly signal: AbortSignal;
  readonly page: Page;
  /** What listeners hand on with `setParam`. */
  readonly shared: Map<string, unknown>;
  /** The visit restores a kept page with its earlier content. Its action and loads run in the refresh that follows. */
  isResumed?: boolean;
  /** It has marked data stale, so its own loads may have to run again. */
  hasInvalidated?: boolean;
  /** The action of its submission has ended. */
  hasWritten?: boolean;
  /** The keys that the action of its submission has named with `invalidate({ only })`. */
  writtenKeys?: QueryKeys;
  /** A `readLater` that its page shows as pending has got its answer, so the page cannot stay as it is. */
  hasLateAnswer?: boolean;
}
