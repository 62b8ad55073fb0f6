import { BODY_SCRIPTS, scriptHelper, type HeadScript } from '../../head/script.js';
import { templateSink } from './head-directive.js';

/**
 * Adds scripts and JSON-LD to the head while this template is on the page.
 *
 * @example html`${headScript().appendFile('/chart.js')}`
 */
export function headScript(): HeadScript {
  return scriptHelper(templateSink());
}

/** Like `headScript`, for the end of the body. */
export function inlineScript(): HeadScript {
  return scriptHelper(templateSink(), BODY_SCRIPTS);
}
