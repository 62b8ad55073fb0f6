import { html, noChange, nothing, type ChildPart } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { headOf } from '../../dispatch/visit/page-head.js';
import { chain, placed } from '../../head/chain.js';
import type { HeadEntry, HeadLayer } from '../../head/entry.js';
import { settingOf } from '../../head/merge.js';
import { notePlaceholder } from '../checks/check-placeholders.js';
import { headChanged, templateSink } from './head-directive.js';
import { activeVisit, hasLeft, rootOf, scope } from '../scope.js';
import { headWatchers } from '../watchers.js';

/** A named region. Given content, it fills the region; given none, it is the place where the region shows. */
export interface Placeholder {
  /** Adds content at the end. */
  append(content: unknown): this;
  /** Adds content at the start. */
  prepend(content: unknown): this;
  /** Replaces the content before it. In a layout it applies only when the page gives none. */
  set(content: unknown): this;
  /** Sets what is shown between two pieces of content. */
  setSeparator(separator: unknown): this;
  /** Shown before the content, when there is any. */
  setPrefix(prefix: unknown): this;
  /** Shown after the content, when there is any. */
  setPostfix(postfix: unknown): this;
}

// A list and its keys. The region's name comes last, so that no name can be taken for a setting.
const keyOf = (name: string, setting = 'content'): string => `placeholder ${setting} ${name}`;

function piecesOf(entries: readonly HeadEntry[], name: string): unknown[] {
  const setting = (key: string): unknown => settingOf(entries, keyOf(name, key)) ?? nothing;
  const contents = entries.filter(({ key }) => key === keyOf(name)).map(({ content }) => content);
  if (!contents.length) return [];
  return [
    ...contents.flatMap((content, index) => [setting(index ? 'separator' : 'prefix'), content]),
    setting('postfix'),
  ];
}

class RegionDirective extends AsyncDirective {
  #name = '';
  #shown: unknown[] = [];
  #root?: Node;
  #node!: Node;

  #show = (entries: readonly HeadEntry[], root?: Node): void => {
    if (hasLeft(this.#node)) return this.disconnected();
    if (root !== this.#root) return;
    const pieces = piecesOf(entries, this.#name);
    if (pieces.length === this.#shown.length && pieces.every((piece, index) => piece === this.#shown[index])) return;
    this.#shown = pieces;
    this.setValue(pieces);
  };

  // On a server. The region may come before the view in the document, so it reads what the view's call has collected.
  render(name: string, composed: readonly HeadLayer[] = []): unknown {
    if (__DEV__) notePlaceholder(name, 'regions');
    const visit = activeVisit();
    const pieces = piecesOf(headOf(visit, new Set([...composed, ...visit.kernel.environment.templateLayers])), name);
    // The comment tells the server where the region is.
    return html`<!--lit-region-->${pieces}`;
  }

  override update(part: ChildPart, [name]: Parameters<this['render']>): unknown {
    if (__DEV__) notePlaceholder(name, 'regions');
    this.#name = name;
    this.#node = part.startNode!;
    this.#root = rootOf(scope.place ?? part.startNode);
    if (this.isConnected) this.reconnected();
    return noChange;
  }

  protected override reconnected(): void {
    headWatchers.add(this.#show);
    headChanged(this.#root);
  }

  protected override disconnected(): void {
    headWatchers.delete(this.#show);
  }
}

const region = /* @__PURE__ */ directive(RegionDirective);

/**
 * Lets a view or an element fill a region of a layout, for as long as it is on the page.
 *
 * @example html`<aside>${placeholder('sidebar')}</aside>` // in the layout
 * @example html`${placeholder('sidebar').append(html`<p>Related</p>`)}` // in a view
 */
export function placeholder(name: string): Placeholder {
  const sink = templateSink();
  const list = keyOf(name);
  const setter = (setting: string) => (content: unknown) =>
    sink.add({ list, key: keyOf(name, setting), place: 'SET', content });
  const rendered = [sink.target, region(name, scope.composition?.layers)];

  return chain<Placeholder>(
    { target: rendered },
    {
      ...placed('', (place, content: unknown) => {
        if (__DEV__) notePlaceholder(name, 'filled');
        sink.add({ list, key: list, place, content });
        rendered[1] = nothing as never;
      }),
      setSeparator: setter('separator'),
      setPrefix: setter('prefix'),
      setPostfix: setter('postfix'),
    },
  );
}
