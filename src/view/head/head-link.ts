import type { Attributes, Placement } from '../../head/entry.js';
import { linkHelper, type HeadLink } from '../../head/link.js';
import { templateSink } from './head-directive.js';

/**
 * Adds `<link>` tags while this template is on the page.
 *
 * @example html`${headLink({ rel: 'canonical', href }).appendStylesheet('/post.css')}`
 */
export function headLink(attributes?: Attributes, placement?: Placement): HeadLink {
  return linkHelper(templateSink(), attributes, placement);
}
