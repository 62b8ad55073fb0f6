import type { AppConfig } from '../browser/options.js';
import { HttpError } from '../dispatch/api/results.js';
import { bootstrap } from '../dispatch/app/kernel.js';
import type { Kernel } from '../dispatch/state.js';
import { mergeLayers } from '../head/merge.js';
import { keepFlashIn } from '../view/flash/flash-store.js';
import { explainBrowserOnly } from './browser-only.js';
import { checkNonce } from './document/nonce.js';
import { baseUrlOf, checkShell, warnIfUnbuilt } from './document/shell.js';
import { withoutInheritedMethod } from './forms/implicit-actions.js';
import { readForm } from './forms/read-form.js';
import { submitForm } from './forms/submit-form.js';
import { takeResponse, withoutBody } from './http/action-response.js';
import { FILE_EXTENSIONS, isFileOfRoute } from './http/files.js';
import { readFlashCookie } from './http/flash-cookie.js';
import { allowAfter, httpStatusOf, methodsAt, PAGE_METHODS, READ_METHODS } from './http/methods.js';
import { completeHeaders, forgetCaching, redirectResponse, textResponse } from './http/responses.js';
import { isFromAnotherSite, ownOrigins } from './http/same-origin.js';
import { checkOrigin, checkPrefix, excludedBy } from './http/urls.js';
import { matchOnly } from './match-only.js';
import { checkOptions, type HandlerOptions } from './options.js';
import { createPageWriter } from './page-response.js';
import { renderPage } from './render-page.js';
import { compileForServer, kernelForRequest, type ServiceValues } from './request-kernel.js';
import { withHeaders, withKernel } from './request-scope.js';

const MAX_FORM_BYTES = 1024 * 1024;
/** What nginx logs for a client that has gone. Nobody receives it. */
const CLIENT_GONE = 499;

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

/** The answer to an error that came before the app could show a page for it. */
function plainErrorResponse(error: unknown, request: Request, report: (error: unknown) => void): Response {
  if (request.signal.aborted) return new Response(null, { status: CLIENT_GONE });
  // The rest of the body was cancelled, so the connection cannot carry another request.
  if (error instanceof HttpError && error.status === 413)
    return textResponse(413, error.message, { connection: 'close' });
  if (error instanceof HttpError && error.status >= 400 && error.status < 500)
    return textResponse(error.status, error.message);
  report(explainBrowserOnly(error));
  return textResponse(500, 'Something went wrong');
}

/**
 * Makes a function that answers requests with the app's pages, from the config that `createApp` takes. Each request
 * gets an app of its own. A mistake in the config or the options throws here; the handler itself does not reject.
 *
 * @example serve({ fetch: createHandler(config, { shell: readFileSync('dist/index.html', 'utf8') }) })
 */
export function createHandler(config: AppConfig, options: HandlerOptions): (request: Request) => Promise<Response> {
  const shell = checkShell(options?.shell, options?.render !== false);
  if (__DEV__) warnIfUnbuilt(shell);
  checkOptions(config, options);
  const { render = true, assets = FILE_EXTENSIONS, maxFormBytes = MAX_FORM_BYTES } = options;
  const { onError = (error) => console.error(error) } = options;
  const publicOrigin = options.origin === undefined ? undefined : checkOrigin(options.origin);
  const prefix = checkPrefix(options.strippedPrefix);
  const isExcluded = excludedBy(options.exclude);
  const write = createPageWriter(shell, options);
  const compiled = compileForServer(config, publicOrigin ?? 'http://localhost', baseUrlOf(shell));

  const isFile = ({ pathname }: URL): boolean => !!assets && pathname.search(assets) >= 0;
  const served = render ? PAGE_METHODS : READ_METHODS;

  async function respond(request: Request, headers: Headers, report: (error: unknown) => void): Promise<Response> {
    const requested = new URL(request.url);
    const origin = publicOrigin ?? requested.origin;
    const url = new URL(origin + prefix + requested.pathname + requested.search);
    const isMissingFile = isFile(url) && !(render && isFileOfRoute(compiled.router, url, request.method));
    if (isMissingFile || isExcluded(url.pathname)) return textResponse(404, 'Not found');

    const flash = readFlashCookie(request, url);
    // A refused form needs a second app, for the page that the form is on.
    const requestId = Symbol();
    let services: ServiceValues | undefined;
    async function askForServices(): Promise<void> {
      if (options.services) services = await withHeaders(headers, () => options.services?.(request));
    }
    function newKernel(): Kernel {
      const kernel = kernelForRequest(compiled, { origin, services, headers, requestId, report });
      keepFlashIn(kernel, flash.messages);
      return kernel;
    }
    /** The answer to a method that the URL does not take, whatever the body holds. */
    async function refuseMethod(): Promise<Response | undefined> {
      await askForServices();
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
    const nonce = options.nonce && checkNonce(withHeaders(headers, () => options.nonce?.(request)));
    const asked = { url, nonce, isForm: !!form, report };
    await askForServices();

    if (!render) {
      const kernel = newKernel();
      const status = await matchOnly(kernel, url);
      if (typeof status !== 'number') return redirectResponse(status, origin);
      return write.bareShell(asked, status, mergeLayers([kernel.head]));
    }

    function pageAt(address: URL): URL | undefined {
      const isOwnPage = [origin, ...origins].includes(address.origin) && !isExcluded(address.pathname);
      return isOwnPage && !isFile(address) ? new URL(origin + address.pathname + address.search) : undefined;
    }
    const { visit, result } = form
      ? await submitForm(newKernel, request, url, form, pageAt)
      : withoutInheritedMethod(await renderPage(newKernel(), { url, signal: request.signal }, 'on request'), url);
    const { baseUrl } = visit.kernel.router;
    if ('response' in result) {
      const response = takeResponse(result.response, headers);
      // A feed or a download shows no flash messages, so it leaves those that are waiting alone.
      if (form || response.headers.has('location')) flash.write(headers, true, baseUrl);
      return response;
    }
    flash.write(headers, 'location' in result, baseUrl);
    if ('location' in result) return redirectResponse(result, origin);
    const status = httpStatusOf(visit);
    if (status === 405 && !headers.has('allow')) headers.set('allow', allowAfter(visit));
    if (form && visit.page.failure) forgetCaching(headers);
    return write.page(asked, status, result, visit);
  }

  return async (request) => {
    const report = reporterFor(request, onError);
    const headers = new Headers();
    const response = await respond(request, headers, report).catch((error: unknown) =>
      plainErrorResponse(error, request, report),
    );
    completeHeaders(response, headers, !!(options.services ?? options.nonce));
    return request.method === 'HEAD' ? withoutBody(response) : response;
  };
}
