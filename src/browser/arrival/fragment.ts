import { findDeep } from '../dom.js';

/** The element that a URL's fragment names, in any open shadow root. As in HTML, the text is tried raw, then decoded. */
export function fragmentTarget({ hash }: URL): HTMLElement | undefined {
  const raw = hash.slice(1);
  // URLSearchParams decodes without ever throwing; its own special characters are escaped first.
  const decoded = new URLSearchParams(`id=${raw.replace(/[+&]/g, encodeURIComponent)}`).get('id')!;
  return findDeep(document, [raw, decoded].map((id) => `#${CSS.escape(id)},a[name=${CSS.escape(id)}]`).join());
}
