/** Why a navigation ended in the 404 view. */
export type NotFoundReason = 'no-route' | 'no-controller' | 'no-action' | 'not-found';

/**
 * Throw it to show the error view with this status, or the 404 view for 404.
 *
 * @example if (!response.ok) throw new HttpError(response.status);
 */
export class HttpError extends Error {
  // A private member keeps the compiler from taking an app's data of the same shape for a result.
  declare private readonly isResult: true;
  override name: string = 'HttpError';
  readonly status: number;
  /** Set for 404 only. */
  reason?: NotFoundReason;

  constructor(status: number, message = `HTTP ${status}`, options?: { cause?: unknown }) {
    super(message, options);
    this.status = status;
    if (status === 404) this.reason = 'not-found';
  }
}

export function notFound(reason: NotFoundReason, message?: string | false): HttpError {
  return Object.assign(new HttpError(404, message || undefined), { reason });
}

export interface RedirectOptions {
  /** The status that a server answers with: 302 by default, and 303 after a form. 307 and 308 keep a form's method and data. */
  readonly status?: number;
  /** Allows an http(s) URL outside the app. */
  readonly external?: boolean;
}

/** The result of `redirect()`. */
export class Redirect {
  declare private readonly isResult: true;

  constructor(
    readonly url: string,
    readonly options: RedirectOptions = {},
  ) {}
}

/** The result of `forward()`. */
export class Forward {
  declare private readonly isResult: true;

  constructor(
    readonly controller: string,
    readonly params?: Readonly<Record<string, unknown>>,
  ) {}
}

/** A Lit template, told by its shape so that this folder needs no Lit. */
export interface Template {
  readonly _$litType$: unknown;
}

/** What an action returns: a function that gives the page's content at the commit. */
export type View = () => unknown;

/**
 * What an action may return. A redirect, a forward and an `HttpError` may be thrown as well. A `Response` is sent as it
 * is by a server, and makes the browser load the URL in full.
 */
export type ActionResult = View | Template | Redirect | Forward | HttpError | Response;

export function isView(value: unknown): value is View | Template {
  return typeof value === 'function' || !!(value as Template | undefined)?._$litType$;
}

export function endsStep(value: unknown): boolean {
  return value instanceof Redirect || value instanceof Forward || value instanceof HttpError;
}

/** Throws a result that ends the step, so that returning it and throwing it take one path. */
export function raise<Value>(value: Value): Value {
  if (endsStep(value)) throw value;
  return value;
}
