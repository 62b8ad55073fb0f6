import { methodOfPost } from '../../dispatch/visit/form-method.js';
import type { Kernel } from '../../dispatch/state.js';
import { isInApp } from '../../dispatch/visit/url-builder.js';
import { translateFor } from '../../dispatch/visit/visit.js';
import { parseUrl } from '../../routing/parse-url.js';
import { goingBackTo } from './going-back.js';
import { findForm } from './find-form.js';
import { spellOutActions } from './implicit-actions.js';
import { fillFields, writeMessages } from './refill-form.js';
import { renderPage, type Outcome } from '../render-page.js';
import { append, createElement } from '../tree.js';
import { shortUrl } from '../http/urls.js';

/** A refilled form is shown at its action's URL, so the next Referer no longer names its page. This field does. */
const PAGE_FIELD = '_page';

/**
 * Dispatches a form. When the action refuses it, the form's own page is rendered again with input and messages. The
 * client names that page, so `pageAt` gives only one that a GET request would reach.
 */
export async function submitForm(
  newKernel: () => Kernel,
  { method, signal, headers }: Request,
  url: URL,
  form: FormData,
  pageAt: (address: URL) => URL | undefined,
): Promise<Outcome> {
  const named = parseUrl(form.get(PAGE_FIELD)?.toString() ?? headers.get('referer'), url);
  const cameFrom = named && pageAt(named);
  form.delete(PAGE_FIELD);
  const kernel = newKernel();
  const submitted = await renderPage(kernel, {
    url,
    form,
    signal,
    act: goingBackTo(cameFrom && isInApp(kernel, cameFrom) ? cameFrom : undefined),
    method: method === 'POST' ? methodOfPost(form, url) : method,
  });
  if ('content' in submitted.result) spellOutActions(submitted.result.content, url, url);
  if (!submitted.refusal) return submitted;

  const messages = Object.entries(submitted.refusal.messages);
  const candidates = cameFrom && cameFrom.href !== url.href && isInApp(kernel, cameFrom) ? [cameFrom, url] : [url];
  for (const page of candidates) {
    const { visit, result } = await renderPage(newKernel(), { url: page, signal });
    if (!('content' in result) || visit.page.failure) continue;
    const element = findForm(result.content, page, url, form);
    if (!element) continue;
    spellOutActions(result.content, page, url);
    fillFields(element, form);
    writeMessages(element, new Map(messages.map(([name, message]) => [name, translateFor(visit, message)])));
    append(element, createElement('input', { type: 'hidden', name: PAGE_FIELD, value: shortUrl(page, url.origin) }));
    return { visit: submitted.visit, result };
  }
  return submitted;
}
