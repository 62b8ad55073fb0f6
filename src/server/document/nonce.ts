// Under a Content-Security-Policy with a nonce, each script and style that a server writes must carry that nonce.
import { problem } from '../../diagnostics/problem.js';
import { attributeOf, contentOf, elementsIn, isShadowRoot, setAttribute, type TreeParent } from '../tree.js';

/** Gives the nonce to the `<style>` that Lit writes at the start of each element's shadow root. */
export function allowElementStyles(content: TreeParent, nonce: string): void {
  for (const root of elementsIn(content, true).filter(isShadowRoot)) {
    const [first] = contentOf(root).childNodes;
    if (first && 'tagName' in first && first.tagName === 'style') setAttribute(first, 'nonce', nonce);
  }
}

/**
 * Gives a request's nonce to the shell's tags that have one from the build. Call it before the page goes into the
 * shell: markup that a visitor has slipped into the page must not get the nonce by naming the build's.
 */
export function renewNonces(shell: TreeParent, nonce: string): void {
  for (const element of elementsIn(shell, true)) {
    if (attributeOf(element, 'nonce') !== undefined) setAttribute(element, 'nonce', nonce);
  }
}

export function checkNonce(nonce: unknown): string {
  // The grammar of a nonce in CSP Level 3, section 2.3.1.
  if (typeof nonce === 'string' && /^[\w+/-]+={0,2}$/.test(nonce)) return nonce;
  throw problem('bad-server-option', 'nonce must return base64 text, such as that of crypto.randomUUID()');
}
