import type { AppConfig } from '../browser/options.js';
import { problem } from '../diagnostics/problem.js';
import { currentRouteOf } from '../dispatch/visit/current-route.js';
import { methodOfPost } from '../dispatch/visit/form-method.js';
import { formDataOf } from '../forms/form-values.js';
import { isTag } from '../head/entry.js';
import { isHttp, parseUrl } from '../routing/parse-url.js';
import { explainBrowserOnly } from '../server/browser-only.js';
import { goingBackTo } from '../server/forms/going-back.js';
import { renderPage } from '../server/render-page.js';
import { createRequestKernel } from '../server/request-kernel.js';
import { toHtml } from '../server/tree.js';
import { httpStatusOf } from '../server/http/methods.js';
import { shortUrl } from '../server/http/urls.js';
import { keepFlashIn, type FlashMessage } from '../view/flash/flash-store.js';
import type { DispatchOptions, DispatchResult } from './types.js';

function urlOf(target: string): URL {
  const url = typeof target === 'string' && parseUrl(target[0] === '/' ? `http://localhost${target}` : target);
  if (url && isHttp(url)) return url;
  throw problem('bad-server-option', `Cannot dispatch "${target}". Give a path that starts with /, or an http(s) URL`);
}

/**
 * Runs one request through a fresh app on Node, and tells what it led to. An error in the app does not reject: it
 * gives `status` and `error`.
 *
 * @example const { status, title, html } = await dispatch(config, '/blog/7', { services: { posts: fakePosts } });
 */
export async function dispatch(config: AppConfig, url: string, options: DispatchOptions = {}): Promise<DispatchResult> {
  const target = urlOf(url);
  const form = options.form && formDataOf(options.form);
  const asked = options.method?.toUpperCase() ?? (form ? 'POST' : 'GET');
  if (form && asked === 'GET')
    throw problem('bad-server-option', 'A GET request has no form. Put its fields in the query of the URL');

  const reported: unknown[] = [];
  const headers = new Headers();
  const kernel = createRequestKernel(config, {
    origin: target.origin,
    services: options.services,
    headers,
    report: (error) => reported.push(error),
  });
  const flash: FlashMessage[] = [];
  keepFlashIn(kernel, flash);
  const method = asked === 'POST' ? methodOfPost(form, target) : asked;
  const { visit, result } = await renderPage(kernel, { url: target, method, form, act: goingBackTo() });
  const page = 'content' in result ? result : undefined;
  const route = currentRouteOf(() => visit);

  const outcome: DispatchResult = {
    status: httpStatusOf(visit),
    headers,
    flash,
    response: 'response' in result ? result.response : undefined,
    route: route.getRoute(),
    module: route.getModule(),
    controller: route.getController(),
    action: route.getAction(),
    params: route.getParams(),
    redirect: 'location' in result ? shortUrl(result.location, target.origin) : undefined,
    title: page?.title,
    head: (page?.head ?? [])
      .filter(isTag)
      .map(({ tag, attributes, content }) => ({ tag, attributes, ...(content !== undefined && { content }) })),
    html: page ? toHtml(page.content) : '',
    error: reported[0] ?? explainBrowserOnly(visit.page.failure?.error),
  };
  const hidden = { enumerable: false };
  return Object.defineProperties(outcome, { headers: hidden, flash: hidden, response: hidden });
}
