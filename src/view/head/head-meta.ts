import { metaHelper, type HeadMeta } from '../../head/meta.js';
import { templateSink } from './head-directive.js';

/**
 * Adds `<meta>` tags while this template is on the page.
 *
 * @example html`${headMeta().setName('description', post.summary).setProperty('og:type', 'article')}`
 */
export function headMeta(): HeadMeta {
  return metaHelper(templateSink());
}
