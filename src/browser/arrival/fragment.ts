import { ancestry } from '../../view/scope.js';
import { findDeep } from '../dom.js';

/** The element that a URL's fragment names, in any open shadow root. As in HTML, the text is tried raw, then decoded. */
export function fragmentTarget({ hash }: URL, root: ParentNode): HTMLElement | undefined {
  const raw = hash.slice(1);
  // URLSearchParams decodes without ever throwing; its own special characters are escaped first.
  const decoded = new URLSearchParams(`id=${raw.replace(/[+&]/g, encodeURIComponent)}`).get('id')!;
  // Not a selector, because jsdom has no CSS.escape.
  return findDeep(root, '[id],a[name]', (element) =>
    [element.id, element.localName === 'a' && element.getAttribute('name')].some((id) => id === raw || id === decoded),
  );
}

/** Opens what hides a fragment's target, as the browser does for the targets that it finds itself. */
export function reveal(target: Element): void {
  for (const node of ancestry(target) as Element[]) {
    if (node.matches?.('details > :not(summary)')) (node.parentNode as HTMLDetailsElement).open = true;
    if (!node.matches?.('[hidden=until-found]')) continue;
    node.dispatchEvent(new Event('beforematch', { bubbles: true }));
    node.removeAttribute('hidden');
  }
}

/** Whether a URL's fragment, with no element of that name, means the top of the page. */
export function isTop({ hash }: URL): boolean {
  return /^(#top)?$/i.test(hash);
}
