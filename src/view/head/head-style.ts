import type { Attributes, Placement } from '../../head/entry.js';
import { styleHelper, type HeadStyle } from '../../head/style.js';
import { templateSink } from './head-directive.js';

/**
 * Adds `<style>` tags to the head while this template is on the page.
 *
 * @example html`${headStyle('#chart { height: 20rem }')}`
 */
export function headStyle(css?: string, placement?: Placement, attributes?: Attributes): HeadStyle {
  return styleHelper(templateSink(), css, placement, attributes);
}
