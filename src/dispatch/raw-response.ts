/**
 * Thrown when an action has returned a `Response`, and then serves as the outcome of its work. The wrapper keeps that
 * apart from the `Response` of a `fetch` that an app throws as an error, which must never reach a visitor.
 */
export class RawResponse {
  readonly kind = 'response';

  constructor(readonly response: Response) {}
}

/** `instanceof` would not do, because some server adapters replace the global class with one of their own. */
export function isResponse(value: unknown): value is Response {
  return Object.prototype.toString.call(value) === '[object Response]';
}
