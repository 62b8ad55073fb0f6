// Makes the HTML response for a page: the shell, the page in it, and the `Link` header.
import { problem } from '../diagnostics/problem.js';
import type { Visit } from '../dispatch/state.js';
import type { HeadEntry } from '../head/entry.js';
import { webLinksOf } from '../head/web-link.js';
import { parseUrl } from '../routing/parse-url.js';
import { assetFinder, dropChunkTable, linkChunks, nonceOf, skipEarlyRequests } from './chunks/link-chunks.js';
import { allowElementStyles, renewNonces } from './document/nonce.js';
import { copyShell, type Shell } from './document/shell.js';
import { dropModuleScripts, mergedTags, writeDocument } from './document/write-document.js';
import { linkHeaderOf } from './http/link-header.js';
import { htmlResponse } from './http/responses.js';
import type { HandlerOptions } from './options.js';
import type { RenderedPage } from './render-page.js';
import { toHtml } from './tree.js';

/** What a response takes from its request. */
export interface Asked {
  /** The public URL. */
  readonly url: URL;
  /** What the `nonce` option gave. */
  readonly nonce?: string;
  /** The response answers a form. */
  readonly isForm?: boolean;
  report(error: unknown): void;
}

export interface PageWriter {
  bareShell(asked: Asked, status: number, head: readonly HeadEntry[]): Response;
  page(asked: Asked, status: number, page: RenderedPage, visit: Visit): Response;
}

export function createPageWriter(bareShell: Shell, options: HandlerOptions): PageWriter {
  const { linkHeader = {} } = options;
  const assetsOf = assetFinder(bareShell, options.manifest);
  const shellNonce = nonceOf(bareShell);
  if (options.nonce && !shellNonce)
    throw problem(
      'bad-server-option',
      "nonce needs a shell that has one to replace. Set html.cspNonce in Vite's config",
    );

  function linksOf({ url, nonce = shellNonce, report }: Asked, head: readonly HeadEntry[]): string {
    if (!linkHeader) return '';
    const base = parseUrl(bareShell.baseHref, url) ?? url;
    const tags = [...webLinksOf(head), ...mergedTags(bareShell, head)];
    return linkHeaderOf(tags, { ...linkHeader, base, origin: url.origin, nonce, report });
  }

  function shellWith(nonce: string): string {
    const { document } = copyShell(bareShell);
    renewNonces(document, nonce);
    return toHtml(document);
  }

  return {
    bareShell: (asked, status, head) =>
      htmlResponse(status, asked.nonce ? shellWith(asked.nonce) : bareShell.text, linksOf(asked, head)),

    page(asked, status, page, visit) {
      const shell = copyShell(bareShell);
      if (assetsOf) {
        dropChunkTable(shell);
        linkChunks(shell, [{ ...assetsOf(visit), ...(asked.isForm && { scripts: [] }) }]);
      } else skipEarlyRequests(shell);
      // The app would replace the answer to a form with the GET page of its URL.
      if (asked.isForm) dropModuleScripts(shell);
      if (asked.nonce) renewNonces(shell.document, asked.nonce);
      const nonce = asked.nonce ?? shellNonce;
      if (nonce) allowElementStyles(page.content, nonce);
      return htmlResponse(status, writeDocument(shell, page), linksOf(asked, page.head));
    },
  };
}
