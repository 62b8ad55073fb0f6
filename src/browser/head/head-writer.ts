import type { Kernel, Visit } from '../../dispatch/state.js';
import { headOf } from '../../dispatch/visit/page-head.js';
import { translateFor } from '../../dispatch/visit/visit.js';
import { isTag, type HeadEntry, type HeadLayer, type TagEntry } from '../../head/entry.js';
import { REFRESH, STYLES } from '../../head/tag.js';
import { titleOf } from '../../head/title.js';
import { connectedLayers, type ConnectedLayer } from '../../view/head/head-directive.js';
import { hasLeft } from '../../view/scope.js';
import { headWatchers } from '../../view/watchers.js';
import { onAbort } from '../listen.js';
import { createHeadTags, serverDefaults, type HeadTags } from './head-tags.js';
import type { Screen } from '../elements/screen.js';

export interface HeadWriter {
  /** The title of the current page. */
  readonly title: string;
  /** Writes the head soon, unless it is held. */
  schedule(): void;
  /** Holds back writes, so that a tag that two pages share is not removed in between. `write` ends the hold. */
  hold(): void;
  write(): void;
  /** Resolves when a page's new stylesheets have loaded, or the time is up. */
  loadStylesheets(visit: Visit, layers: readonly HeadLayer[], timeout: number): Promise<unknown> | undefined;
  dropStylesheets(): void;
}

/** A refresh tag cannot be called off once the browser has seen it, so a timer does its job. */
function startRefresh({ attributes }: TagEntry): ReturnType<typeof setTimeout> | undefined {
  const [, seconds, target] =
    /^\s*(\d+)[\d.]*[\s;,]*(?:url\s*=\s*)?['"]?([^'"]*)/i.exec(attributes.content ?? '') ?? [];
  return seconds
    ? setTimeout(() => (target ? location.replace(target) : location.reload()), +seconds * 1000)
    : undefined;
}

/** With a `root`, the document is left alone: the entries serve only the app's placeholders and its announcements. */
export function createHeadWriter(
  kernel: Kernel,
  screen: Screen,
  root: Element | undefined,
  signal: AbortSignal,
): HeadWriter {
  const tags = root ? undefined : createHeadTags();
  const liveLayers = (): Set<ConnectedLayer> => kernel.environment.templateLayers;
  let title = '';
  const displacedTitle = serverDefaults()?.querySelector('title')?.text;
  const defaultTitle = displacedTitle ?? document.title;
  /** The document's title as a helper last left it, here or on the server. */
  let writtenTitle = displacedTitle === undefined ? undefined : document.title;
  // Until the first page is visible, the head that the document came with stands.
  let isHeld = true;
  let isScheduled = false;
  let refresh: { readonly id?: string; readonly page?: Visit; readonly timer?: ReturnType<typeof setTimeout> } = {};

  function apply(entries: readonly HeadEntry[]): void {
    const { current } = kernel;
    const wantedTitle = titleOf(entries, (text) => translateFor(current, text));
    title = wantedTitle ?? '';
    if (tags) {
      writeDocument(tags, entries.filter(isTag), current);
      writeTitle(wantedTitle);
    }
    for (const watcher of headWatchers) watcher(entries, root);
  }

  function writeDocument(tags: HeadTags, wanted: readonly TagEntry[], page: Visit): void {
    tags.write(wanted.filter(({ key }) => key !== REFRESH));

    const refreshTag = wanted.findLast(({ key }) => key === REFRESH);
    if (refreshTag?.id !== refresh.id || (page !== refresh.page && !page.isRefresh)) {
      clearTimeout(refresh.timer);
      refresh = { id: refreshTag?.id, page, timer: refreshTag && startRefresh(refreshTag) };
    }
  }

  /** With no title from a helper, only a helper's old title is taken away. One that other code has set stays. */
  function writeTitle(wanted: string | undefined): void {
    const next = wanted ?? (document.title === writtenTitle ? defaultTitle : undefined);
    if (next !== undefined && next !== (document.head.querySelector('title')?.text ?? '')) document.title = next;
    writtenTitle = wanted === undefined ? undefined : document.title;
  }

  function write(): void {
    isHeld = isScheduled = false;
    if (signal.aborted) return;
    for (const layer of liveLayers()) {
      if (hasLeft(layer.node!)) connectedLayers.delete(layer);
      else if (layer.isElement) layer.rank = screen.rankAt(layer.node!);
    }
    apply(headOf(kernel.current, liveLayers()));
  }

  onAbort(signal, () => {
    tags?.unstage();
    apply([]);
  });

  return {
    get title() {
      return root ? title : document.title;
    },
    write,
    hold() {
      isHeld = true;
    },
    schedule() {
      if (isHeld || isScheduled) return;
      isScheduled = true;
      queueMicrotask(() => isScheduled && !isHeld && write());
    },
    loadStylesheets(visit, layers, timeout) {
      tags?.unstage();
      const hasSheet = [kernel.head, visit.page.head, ...layers].some(({ entries }) =>
        entries.some(({ list }) => list === STYLES),
      );
      if (!hasSheet || !tags) return undefined;
      // The visible elements may stay, and a sheet put on the wrong side of theirs would have to move and load again.
      const elementLayers = [...liveLayers()].filter(({ isElement }) => isElement);
      const loads = tags.stage(headOf(visit, [...layers, ...elementLayers]).filter(isTag));
      return loads.length
        ? Promise.race([Promise.all(loads), new Promise((done) => setTimeout(done, timeout))])
        : undefined;
    },
    dropStylesheets: () => tags?.unstage(),
  };
}
