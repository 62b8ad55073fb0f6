import type { Fields } from '../forms/form-values.js';
import type { RouteName } from '../routing/index.js';
import type { ServiceValues } from '../server/request-kernel.js';
import type { FlashMessage } from '../view/flash/flash-store.js';

/** The options of `dispatch`. */
export interface DispatchOptions {
  /** `GET` by default. With a `form` it is `POST`, or what the form's `_method` field asks for. */
  readonly method?: string;
  /** The submitted fields. In an object, a list gives one field for each of its values. */
  readonly form?: Fields;
  /** Ready values, not factories, in place of the services of these names. */
  readonly services?: ServiceValues;
}

/** What a request led to. */
export interface DispatchResult {
  /** The status that a server would answer with. */
  readonly status: number;
  /** The full name of the route that the URL matched. */
  readonly route: RouteName | undefined;
  readonly module: string | undefined;
  /** The controller that ran last: after a forward, its target. */
  readonly controller: string | undefined;
  readonly action: string | undefined;
  /** The route's parameters, its defaults included. */
  readonly params: Readonly<Record<string, unknown>>;
  /** Where a redirect leads: a path, or a full URL on another origin. It is not followed. */
  readonly redirect: string | undefined;
  /** The title that the helpers built, as plain text. */
  readonly title: string | undefined;
  /** The meta, link, style and script tags that the helpers added. */
  readonly head: readonly {
    readonly tag: string;
    readonly attributes: Readonly<Record<string, string>>;
    readonly content?: string;
  }[];
  /** The view inside its layouts, as the outlet would hold it. Empty after a redirect or a `Response`. */
  readonly html: string;
  /** What the app has set with `responseHeaders()`. It is not enumerable, so a comparison of whole results skips it. */
  readonly headers: Headers;
  /** The messages of the `flashMessenger`: after a redirect, those that the next page would show. */
  readonly flash: readonly FlashMessage[];
  /** The `Response` that the action returned, if it returned one. Like `headers`, it is not enumerable. */
  readonly response: Response | undefined;
  /** What was thrown, if anything was. */
  readonly error: unknown;
}
