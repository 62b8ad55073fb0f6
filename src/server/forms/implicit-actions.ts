// A browser posts a form that has no `action` to the address of its document. That is the wrong place when the document
// answers another form, or when the address has a `_method`, which could turn a Save into a Delete.
import { methodOfPost, withoutMethod } from '../../dispatch/visit/form-method.js';
import { shortUrl } from '../http/urls.js';
import type { Outcome } from '../render-page.js';
import { attributeOf, elementsIn, setAttribute, type TreeElement, type TreeParent } from '../tree.js';

interface ImplicitAction {
  readonly element: TreeElement;
  readonly attribute: 'action' | 'formaction';
  /** Such as `#comments`, or empty. */
  readonly fragment: string;
}

function implicitActionsIn(content: TreeParent): ImplicitAction[] {
  return elementsIn(content, true).flatMap((element) => {
    const isForm = element.tagName === 'form';
    const attribute = isForm ? 'action' : 'formaction';
    const action = attributeOf(element, attribute) ?? (isForm ? '' : undefined);
    const isImplicit = action === '' || action?.startsWith('#');
    return isImplicit ? [{ element, attribute, fragment: action ?? '' }] : [];
  });
}

/** Gives the URL of `page` to each form that has no action. `address` is the URL that the browser will show. */
export function spellOutActions(content: TreeParent, page: URL, address: URL): void {
  const target = withoutMethod(page);
  if (target.href === address.href) return;
  for (const { element, attribute, fragment } of implicitActionsIn(content))
    setAttribute(element, attribute, shortUrl(target, address.origin) + fragment);
}

/**
 * Redirects a GET whose `_method` the page's forms would inherit. Their actions are not spelt out instead, because
 * hydration would keep the attribute, and Lit may reuse the form for another page.
 */
export function withoutInheritedMethod(outcome: Outcome, address: URL): Outcome {
  const { visit, result } = outcome;
  const namesMethod = methodOfPost(undefined, address) !== 'POST';
  const isInherited = namesMethod && 'content' in result && implicitActionsIn(result.content).length > 0;
  return isInherited ? { visit, result: { location: withoutMethod(address), status: 302 } } : outcome;
}
