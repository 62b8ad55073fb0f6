import { html } from 'lit';
import type { ErrorInfo } from '../dispatch/api/config.js';
import { errorTitle } from '../dispatch/visit/failure.js';
import { translateFor } from '../dispatch/visit/visit.js';
import type { Visit } from '../dispatch/state.js';

function detailsOf({ reason, error }: ErrorInfo): string {
  if (!(error instanceof Error)) return String(error);
  // Firefox and Safari leave the message out of a stack.
  return reason ? `${reason}: ${error.message}` : `${error}\n${error.stack?.replace(String(error), '')}`;
}

/** The built-in 404 and error page. Styles are set as properties, which a strict CSP allows. A server writes the same as attributes. */
export function builtInErrorView(info: ErrorInfo, visit: Visit): unknown {
  const { config, router, environment } = visit.kernel;
  // The URL tells the locale also where no route has matched.
  const root = `${router.baseUrl}/`;
  const locale = visit.url.pathname.slice(root.length).split('/')[0]!;
  const home =
    [root + locale, `${root + locale}/`].find((path) => router.match(path)?.params.locale === locale) ?? root;
  const say = (text: string): string => translateFor(visit, text);
  return html`<section data-route-error .style=${'max-width:40rem;margin:3rem auto;padding:0 1rem;font-family:system-ui,sans-serif'}>
<p>${info.status}</p><h1>${say(errorTitle(info.status))}</h1>
<p>${info.status >= 500 ? html`<button @click=${info.retry}>${say('Try again')}</button> ` : ''}<a href=${environment.toHref?.(home) ?? home}>${say('Go to the home page')}</a></p>
${(config.errors?.showDetails ?? __DEV__) ? html`<pre .style=${'white-space:pre-wrap;overflow-wrap:anywhere'}>${detailsOf(info)}</pre>` : ''}</section>`;
}
