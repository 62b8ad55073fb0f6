import type { AppConfig } from '../browser/options.js';
import { problem } from '../diagnostics/problem.js';
import type { Kernel } from '../dispatch/app/kernel.js';
import { HttpError } from '../dispatch/api/results.js';
import type { HeadEntry } from '../head/entry.js';
import { mergeLayers } from '../head/merge.js';
import { parseUrl } from '../routing/parse-url.js';
import { explainBrowserOnly } from './browser-only.js';
import { checkLinkHeader, linkHeaderOf } from './http/link-header.js';
import { matchOnly } from './match-only.js';
import type { HandlerOptions } from './options.js';
import { readForm } from './forms/read-form.js';
import { renderPage } from './render-page.js';
import { createRequestKernel } from './request-kernel.js';
import { htmlResponse, redirectResponse, textResponse } from './http/responses.js';
import { baseUrlOf, checkShell, parseShell } from './document/shell.js';
import { submitForm } from './forms/submit-form.js';
import { checkOrigin, excludedBy } from './http/urls.js';
import { dropModuleScripts, mergedTags, writeDocument } from './document/write-document.js';

// A list, because /users/jane.doe and /docs/v1.2 are pages.
const ASSETS =
  /\.([cm]?js|css|map|json|wasm|webmanifest|xml|txt|csv|pdf|zip|gz|ico|svg|png|jpe?g|gif|webp|avif|woff2?|[ot]tf|eot|mp[34]|webm|ogg|wav|vtt)$/i;
const MAX_FORM_BYTES = 1024 * 1024;
/** What nginx logs for a client that has gone. Nobody receives it. */
const CLIENT_GONE = 499;

function checkOptions(config: AppConfig, { linkHeader, maxFormBytes, assets }: HandlerOptions): void {
  const refuse = (message: string): never => {
    throw problem('bad-server-option', message);
  };
  if (config.history?.kind === 'hash') refuse('A server never sees the routes of hashHistory(). Remove that option');
  if (maxFormBytes !== undefined && !(maxFormBytes >= 0)) refuse(`maxFormBytes is ${maxFormBytes}. Give a number`);
  if (assets && !(assets instanceof RegExp)) refuse(`assets is ${assets}. Give a RegExp or false`);
  if (linkHeader) checkLinkHeader(linkHeader);
}

/**
 * Makes a function that answers requests with the app's pages, from the config that `createApp` takes. Each request
 * gets an app of its own. A mistake in the config or the options throws here; the handler itself does not reject.
 *
 * @example serve({ fetch: createHandler(config, { shell: readFileSync('dist/index.html', 'utf8') }) })
 */
export function createHandler(config: AppConfig, options: HandlerOptions): (request: Request) => Promise<Response> {
  const bareShell = checkShell(options?.shell, options?.render !== false);
  checkOptions(config, options);
  const { render = true, assets = ASSETS, linkHeader = {}, maxFormBytes = MAX_FORM_BYTES } = options;
  const { onError = (error) => console.error(error) } = options;
  const publicOrigin = options.origin === undefined ? undefined : checkOrigin(options.origin);
  const isExcluded = excludedBy(options.exclude);
  const baseUrl = baseUrlOf(bareShell);
  // So that a bad route table fails at start-up, and not at the first request.
  createRequestKernel(config, { origin: publicOrigin ?? 'http://localhost', baseUrl, report() {} });

  async function respond(request: Request, report: (error: unknown) => void): Promise<Response> {
    const asked = new URL(request.url);
    const origin = publicOrigin ?? asked.origin;
    const url = new URL(origin + asked.pathname + asked.search);
    if (isExcluded(url.pathname) || (assets && url.pathname.search(assets) >= 0)) return textResponse(404, 'Not found');
    const allowed = ['GET', 'HEAD', ...(render ? ['POST', 'PUT', 'PATCH', 'DELETE'] : [])];
    if (!allowed.includes(request.method))
      return textResponse(405, 'Method not allowed', { allow: allowed.join(', ') });

    const isRead = request.method === 'GET' || request.method === 'HEAD';
    const form = isRead ? undefined : await readForm(request, url, maxFormBytes);
    const services = await options.services?.(request);
    const newKernel = (): Kernel => createRequestKernel(config, { origin, baseUrl, services, report });
    const base = parseUrl(bareShell.baseHref, url) ?? url;
    const linksOf = (head: readonly HeadEntry[]): string =>
      linkHeader ? linkHeaderOf(mergedTags(bareShell, head), { ...linkHeader, base, origin, report }) : '';

    if (!render) {
      const kernel = newKernel();
      const status = await matchOnly(kernel, url);
      if (typeof status !== 'number') return redirectResponse(status, origin);
      return htmlResponse(status, options.shell, linksOf(mergeLayers([kernel.head])));
    }

    const { visit, result } = await (form
      ? submitForm(newKernel, request, url, form)
      : renderPage(newKernel(), { url, signal: request.signal }));
    if ('location' in result) return redirectResponse(result, origin);
    const shell = parseShell(options.shell);
    // The app would replace the answer to a form with the GET page of its URL.
    if (form) dropModuleScripts(shell);
    return htmlResponse(visit.status, writeDocument(shell, result), linksOf(result.head));
  }

  return async (request) => {
    const report = (error: unknown): void => onError(error, request);
    const response = await respond(request, report).catch((error: unknown) => {
      if (request.signal.aborted) return new Response(null, { status: CLIENT_GONE });
      if (error instanceof HttpError && error.status >= 400 && error.status < 500)
        return textResponse(error.status, error.message);
      report(explainBrowserOnly(error));
      return textResponse(500, 'Something went wrong');
    });
    return request.method === 'HEAD' ? new Response(null, response) : response;
  };
}
