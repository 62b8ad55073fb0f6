import type { Visit } from '../dispatch/state.js';
import { findVisit } from '../view/scope.js';

/** The visit of a form's page. A form that is not in the document yet belongs to the page that is rendering it. */
export function visitOf(form: HTMLFormElement): Visit | undefined {
  return findVisit(form.isConnected ? form : undefined);
}
