import { problem } from '../diagnostics/problem.js';
import type { Attributes } from './entry.js';

const safeName = /^(?!on)[a-z][\w:.-]*$/;

/** Refuses a URL that would run as code. Browsers skip spaces and control characters in a scheme, so we do too. */
export function refuseScriptUrl(url = '', scheme = /^javascript:/i): void {
  if (scheme.test(url.replace(/[\0- ]/g, ''))) throw problem('script-url', `Refused the script URL "${url}"`);
}

/** Line ends as an HTML parser leaves them, so that a tag that a server wrote is known again in the browser. */
export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** Lower-cases the names, makes the values text, and refuses what would run as code. */
export function checkAttributes(attributes: Attributes): Record<string, string> {
  const checked: Record<string, string> = {};
  for (const [givenName, value] of Object.entries(attributes)) {
    const name = givenName.toLowerCase();
    if (!safeName.test(name)) throw problem('unsafe-attribute', `Refused the attribute "${givenName}"`);
    if (value !== false && value != null) checked[name] = value === true ? '' : withLineFeeds(String(value));
  }
  refuseScriptUrl(checked.href);
  refuseScriptUrl(checked.src);
  if (/refresh/i.test(checked['http-equiv'] ?? '')) refuseScriptUrl(checked.content, /javascript:/i);
  return checked;
}
