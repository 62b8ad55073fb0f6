import type { RouteTable } from '../../routing/definition.js';
import type { Application } from './application.js';
import type { Context, Layout, LazyLayout } from './context.js';
import type { Factories, Helpers, Services } from './registries.js';
import type { LiteralValues } from './page-types.js';
import type { NotFoundReason } from './results.js';

/** Each controller's name, with a function that imports its module. */
export type Controllers = Readonly<Record<string, () => unknown>>;

/** What the 404 view and the error view are given. */
export interface ErrorInfo {
  readonly status: number;
  /** Set for 404 only. */
  readonly reason?: NotFoundReason;
  readonly error: unknown;
  /** Tries the page again. */
  readonly retry: () => void;
}

/** Views for failed navigations. */
export interface ErrorViews<Content = unknown> {
  /** The view for a 404. */
  readonly notFound?: (info: ErrorInfo) => Content;
  /** The view for any other failure. */
  readonly error?: (info: ErrorInfo) => Content;
}

/** What the app and each module may bring. */
export interface ModuleParts {
  /** The route table: each route under its name. */
  readonly routes?: RouteTable;
  /** For each name that a route can give as its `controller`, a function that imports that controller. */
  readonly controllers?: Controllers;
  /** Wraps each page of the app, or of this module. `() => import(…)` makes it lazy. */
  readonly layout?: Layout | LazyLayout;
  /** A factory for each service. It runs once, when `service(name)` first asks for that service. */
  readonly services?: Factories<Services>;
  /** A factory for each view helper of your own. Get the helper with `helper(name)`. */
  readonly helpers?: Factories<Helpers>;
  /** Settings, or a list of them: global, per environment, local. They merge deeply, later ones winning. */
  readonly config?: object | readonly (object | undefined)[];
  /** Runs once, before the first navigation. The place to add listeners. */
  readonly onBootstrap?: (app: Application) => void;
}

/** The argument of `defineModule`. */
export interface ModuleDefinition extends ModuleParts {
  /** Identifies the module in `dependencies`, in listeners and in `currentRoute().getModule()`. */
  readonly name: string;
  /** The names of the modules that must merge and bootstrap before this one. */
  readonly dependencies?: readonly string[];
  /** @internal Runs as the app is made, before any code can ask it for a service. */
  readonly onCreate?: (app: Application) => void;
}

/** A part of an app, made by `defineModule`. */
export interface Module extends ModuleDefinition {
  /** @internal Carried by each module, so that an app without modules does not download it. */
  readonly arrange: (modules: readonly Module[]) => ModuleDefinition[];
}

/** The options that mean the same in the browser, on a server and in tests. */
export interface DispatchConfig extends ModuleParts {
  /** The parts of the app: your own from `defineModule`, and features such as `progressBar()`. */
  readonly modules?: readonly Module[];
  /** Your own 404 view and error view, in place of the built-in ones. */
  readonly errors?: ErrorViews & {
    /** Whether the built-in views show stack traces and 404 reasons: by default, in development only. */
    readonly showDetails?: boolean;
  };
  /** The path that the app lives under. In the browser it defaults to the folder of `<base href>`. */
  readonly baseUrl?: string;
  /** Parameters that every match and every built URL starts from. */
  readonly defaultParams?: Readonly<Record<string, unknown>>;
  /** Parameters, such as `locale`, that `url()` and links take from the current route unless they are given. */
  readonly stickyParams?: readonly string[];
  /** Translates route words, titles, menu labels and form messages. Return `undefined` to keep the key. */
  readonly translate?: (key: string, locale: string | undefined) => string | undefined;
}

/**
 * Types the parameters of a function that is written in a table. Given a plain function type, the compiler asks whether
 * the two are identical, which takes the function's result. If that names a route, the table's type becomes circular.
 */
type Inline<Callback> = Callback & CallableFunction;

// The return types are void, so that the compiler does not infer them: a layout that calls url() would otherwise
// make its table's type depend on itself. `CallableFunction` does the same for a parameter of type Context<'name'>.
declare module '../../routing/definition.js' {
  interface RouteExtensions {
    /** Gives the template of this route's page. */
    readonly view?: CallableFunction | ((context: Context) => void);
    /** Imports the route's controller. Beside `element` or `view`, it imports the code that they need. */
    readonly import?: () => void;
    /** The tag of the custom element that is this route's page, and the parent of its children's pages. */
    readonly element?: string;
    /** Gives the element's properties. By default it gets each route parameter that it declares as a reactive property. */
    readonly props?: CallableFunction | ((context: Context) => void | LiteralValues);
    /** A new element is made when the result changes. By default, when a parameter of this route or an ancestor does. */
    readonly key?: CallableFunction | ((context: Context) => void);
    /** A navigation within this route, as between tabs, does not scroll to the top. */
    readonly keepScroll?: boolean;
    /** A navigation within this route, as between tabs, leaves the focus where it is. */
    readonly keepFocus?: boolean;
    /** Wraps the pages of this route and its descendants. `() => import(…)` makes it lazy. */
    readonly layout?: CallableFunction | Inline<(content: unknown, context: Context) => void>;
    /** Fetches data for this route's layout and descendants, beside the action. Read it with `context.loaded(name)`. */
    readonly load?: CallableFunction | Inline<(context: Context) => void>;
    /** Starts `load` after the guards, beside the controller's download, and so before `dispatch` and `onDispatch`. */
    readonly loadEarly?: boolean;
    /**
     * URLs that a deep link to this route or a descendant requests before any script has arrived. The page's own plain
     * `fetch` of the same URL gets the answer. It needs the Vite plugin `routeStack()`, and does nothing under a guard.
     *
     * @example fetchEarly: ['/api/posts/:id']
     */
    readonly fetchEarly?: readonly string[];
    /** Runs for this route and its descendants, after the `route` listeners. Return `false` or a result to keep a visitor out. */
    readonly guard?: CallableFunction | Inline<(context: Context) => void>;
    /** The 404 view and the error view of this route and its descendants. */
    readonly errors?: ErrorViews<void>;
    /** @internal Adds to a match's parameters before they are dispatched. */
    readonly addDispatchParams?: (params: Record<string, unknown>) => void;
    /** @internal The name under which a controller's code has the method of an action. */
    readonly findMethod?: (exports: object, wanted: string) => string;
  }
}
