import { translateFor } from '../../dispatch/visit/visit.js';
import { activeVisit } from '../scope.js';

/**
 * Translates a key with the app's `translate` function, for the current route's `locale` parameter.
 *
 * @example html`<h1>${translate('Welcome')}</h1>`
 */
export function translate(key: string): string {
  return translateFor(activeVisit(), key);
}
