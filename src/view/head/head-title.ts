import type { Placement } from '../../head/entry.js';
import { titleHelper, type HeadTitle } from '../../head/title.js';
import { templateSink } from './head-directive.js';

/**
 * Adds a segment to the document's title while this template is on the page.
 *
 * @example html`${headTitle('My site').setSeparator(' - ')}`
 */
export function headTitle(text?: string, placement?: Placement): HeadTitle {
  return titleHelper(templateSink(), text, placement);
}
