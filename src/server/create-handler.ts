import type { AppConfig } from '../browser/options.js';
import { problem } from '../diagnostics/problem.js';
import { bootstrap } from '../dispatch/app/kernel.js';
import type { Kernel } from '../dispatch/state.js';
import { HttpError } from '../dispatch/api/results.js';
import type { HeadEntry } from '../head/entry.js';
import { mergeLayers } from '../head/merge.js';
import { webLinksOf } from '../head/web-link.js';
import { parseUrl } from '../routing/parse-url.js';
import { keepFlashIn } from '../view/flash/flash-store.js';
import { explainBrowserOnly } from './browser-only.js';
import { assetFinder, dropChunkTable, linkChunks, skipEarlyRequests } from './chunks/link-chunks.js';
import { readFlashCookie } from './http/flash-cookie.js';
import { checkLinkHeader, linkHeaderOf } from './http/link-header.js';
import { matchOnly } from './match-only.js';
import type { HandlerOptions } from './options.js';
import { readForm } from './forms/read-form.js';
import { renderPage } from './render-page.js';
import { compileForServer, kernelForRequest, type ServiceValues } from './request-kernel.js';
import { withKernel } from './request-scope.js';
import { allowAfter, httpStatusOf, methodsAt, PAGE_METHODS, READ_METHODS } from './http/methods.js';
import { isFromAnotherSite, ownOrigins } from './http/same-origin.js';
import { completeHeaders, forgetCaching, htmlResponse, redirectResponse, textResponse } from './http/responses.js';
import { baseUrlOf, checkShell, copyShell, warnIfUnbuilt } from './document/shell.js';
import { submitForm } from './forms/submit-form.js';
import { checkOrigin, checkPrefix, excludedBy } from './http/urls.js';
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

/** A logger that fails must not cost the visitor an answer, or the log the first error. */
function reporterFor(request: Request, onError: NonNullable<HandlerOptions['onError']>): (error: unknown) => void {
  return async (error) => {
    try {
      await onError(error, request);
    } catch (failure) {
      console.error('onError failed with', failure, 'while it was given', error);
    }
  };
}

/**
 * Makes a function that answers requests with the app's pages, from the config that `createApp` takes. Each request
 * gets an app of its own. A mistake in the config or the options throws here; the handler itself does not reject.
 *
 * @example serve({ fetch: createHandler(config, { shell: readFileSync('dist/index.html', 'utf8') }) })
 */
export function createHandler(config: AppConfig, options: HandlerOptions): (request: Request) => Promise<Response> {
  const bareShell = checkShell(options?.shell, options?.render !== false);
  if (__DEV__) warnIfUnbuilt(bareShell);
  checkOptions(config, options);
  const { render = true, assets = ASSETS, linkHeader = {}, maxFormBytes = MAX_FORM_BYTES } = options;
  const { onError = (error) => console.error(error) } = options;
  const publicOrigin = options.origin === undefined ? undefined : checkOrigin(options.origin);
  const prefix = checkPrefix(options.strippedPrefix);
  const isExcluded = excludedBy(options.exclude);
  const assetsOf = assetFinder(bareShell, options.manifest);
  const compiled = compileForServer(config, publicOrigin ?? 'http://localhost', baseUrlOf(bareShell));

  const isPage = ({ pathname }: URL): boolean => !isExcluded(pathname) && !(assets && pathname.search(assets) >= 0);
  const served = render ? PAGE_METHODS : READ_METHODS;

  async function respond(request: Request, headers: Headers, report: (error: unknown) => void): Promise<Response> {
    const asked = new URL(request.url);
    const origin = publicOrigin ?? asked.origin;
    const url = new URL(origin + prefix + asked.pathname + asked.search);
    if (!isPage(url)) return textResponse(404, 'Not found');

    const flash = readFlashCookie(request, url);
    let services: ServiceValues | undefined;
    function newKernel(): Kernel {
      const kernel = kernelForRequest(compiled, { origin, services, headers, report });
      keepFlashIn(kernel, flash.messages);
      return kernel;
    }
    /** The answer to a method that the URL does not take, whatever the body holds. */
    async function refuseMethod(): Promise<Response | undefined> {
      services = await options.services?.(request);
      const kernel = newKernel();
      // Modules may add routes as they start.
      await withKernel(kernel, () => bootstrap(kernel));
      const allowed = methodsAt(kernel, url).filter((method) => served.includes(method));
      if (!allowed.length) return textResponse(404, 'Not found');
      if (allowed.includes(request.method)) return undefined;
      return textResponse(405, 'Method not allowed', { allow: allowed.join(', ') });
    }
    if (!served.includes(request.method)) return (await refuseMethod())!;

    const origins = ownOrigins(request, publicOrigin);
    let form: FormData | undefined;
    if (!READ_METHODS.includes(request.method)) {
      if (isFromAnotherSite(request, origins)) return textResponse(403, 'Forms from other sites are refused');
      try {
        form = await readForm(request, maxFormBytes);
      } catch (error) {
        const refusal = error instanceof HttpError && error.status === 415 && (await refuseMethod());
        if (refusal) return refusal;
        throw error;
      }
    }
    services = await options.services?.(request);
    const base = parseUrl(bareShell.baseHref, url) ?? url;
    const linksOf = (head: readonly HeadEntry[]): string =>
      linkHeader
        ? linkHeaderOf([...webLinksOf(head), ...mergedTags(bareShell, head)], { ...linkHeader, base, origin, report })
        : '';

    if (!render) {
      const kernel = newKernel();
      const status = await matchOnly(kernel, url);
      if (typeof status !== 'number') return redirectResponse(status, origin);
      return htmlResponse(status, bareShell.text, linksOf(mergeLayers([kernel.head])));
    }

    const pageAt = (address: URL): URL | undefined =>
      [origin, ...origins].includes(address.origin) && isPage(address)
        ? new URL(origin + address.pathname + address.search)
        : undefined;
    const { visit, result } = await (form
      ? submitForm(newKernel, request, url, form, pageAt)
      : renderPage(newKernel(), { url, signal: request.signal }, 'on request'));
    flash.write(headers, 'location' in result, visit.kernel.router.baseUrl);
    if ('location' in result) return redirectResponse(result, origin);
    const status = httpStatusOf(visit);
    if (status === 405 && !headers.has('allow')) headers.set('allow', allowAfter(visit));
    const shell = copyShell(bareShell);
    if (assetsOf) {
      dropChunkTable(shell);
      linkChunks(shell, [{ ...assetsOf(visit), ...(form && { scripts: [] }) }]);
    } else skipEarlyRequests(shell);
    if (form) {
      // The app would replace the answer to a form with the GET page of its URL.
      dropModuleScripts(shell);
      if (visit.page.failure) forgetCaching(headers);
    }
    return htmlResponse(status, writeDocument(shell, result), linksOf(result.head));
  }

  return async (request) => {
    const report = reporterFor(request, onError);
    const headers = new Headers();
    const response = await respond(request, headers, report).catch((error: unknown) => {
      if (request.signal.aborted) return new Response(null, { status: CLIENT_GONE });
      // The rest of the body was cancelled, so the connection cannot carry another request.
      if (error instanceof HttpError && error.status === 413)
        return textResponse(413, error.message, { connection: 'close' });
      if (error instanceof HttpError && error.status >= 400 && error.status < 500)
        return textResponse(error.status, error.message);
      report(explainBrowserOnly(error));
      return textResponse(500, 'Something went wrong');
    });
    completeHeaders(response, headers, !!options.services);
    return request.method === 'HEAD' ? new Response(null, response) : response;
  };
}
