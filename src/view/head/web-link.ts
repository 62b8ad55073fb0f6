import { webLinkHelper, type WebLink } from '../../head/web-link.js';
import { templateSink } from './head-directive.js';

/**
 * Adds resource hints to the `Link` header of a server's response, and no tag. In a browser it does nothing.
 *
 * @example html`${webLink().preload('/app.css', { as: 'style' }).preconnect('https://api.example.com')}`
 */
export function webLink(): WebLink {
  return webLinkHelper(templateSink());
}
