// Builds parse5's tree for markup in which every element is closed and nests as written, as nearly all of Lit's does.
// parse5 looks at each character in turn, which costs more than Lit's whole render. This parser skips from tag to tag,
// and gives up wherever the HTML standard would have it repair something.
import { defaultTreeAdapter as adapter, html } from 'parse5';
import { contentOf, type TreeElement, type TreeParent } from '../tree.js';
import { decodeAttribute, decodeText, svgShapeOf } from './lookups.js';
import { nestsPlainly, plainRule, ruleFor, type OpenKinds, type TagRule } from './nesting.js';

interface OpenElement {
  /** Where its children go. */
  readonly content: TreeParent;
  readonly rule: TagRule;
  readonly kinds: OpenKinds;
  readonly isSvg: boolean;
  readonly outer?: OpenElement;
}

const PART = '<!--lit-part-->';
const PART_END = '<!--/lit-part-->';
const TAG_NAME = /[a-z][\w.:-]*(?=[\t\n\f />])/iy;
const ATTRIBUTE = /[\t\n\f ]+([\w.:@?$-]+)(?:=(?:"([^"]*)"|'([^']*)'|([^\t\n\f "'<>=`]+)))?(?=[\t\n\f />])/y;
const TAG_END = /[\t\n\f ]*\/?>/y;
const NOT_WHITE_SPACE = /[^\t\n\f ]/;
/** In these, the children of SVG are HTML again. */
const HTML_IN_SVG = /^(foreignobject|desc|title)$/;

/** Tells the comments that need no node, by their text. */
type IsUnwanted = (comment: string) => boolean;

class QuickParser {
  readonly #markup: string;
  readonly #root = adapter.createDocumentFragment();
  readonly #isUnwanted: IsUnwanted | undefined;
  #at = 0;
  /** Where the content of the latest `<pre>` or `<textarea>` starts. A line break is dropped there. */
  #dropsLineBreakAt = -1;
  #open: OpenElement = { content: this.#root, rule: plainRule(''), kinds: 0, isSvg: false };

  constructor(markup: string, isUnwanted?: IsUnwanted) {
    this.#isUnwanted = isUnwanted;
    this.#markup = markup;
  }

  parse(): TreeParent | undefined {
    while (this.#at < this.#markup.length) if (!this.#readNext()) return undefined;
    return this.#open.outer ? undefined : this.#root;
  }

  /** This and the other reading methods give `false` to give up. */
  #readNext(): boolean {
    if (this.#markup[this.#at] !== '<') return this.#readText();
    const next = this.#markup[this.#at + 1];
    if (next === '!') return this.#readComment();
    if (next === '/') return this.#readEndTag();
    // Lit ends a template with this, if an expression stands last in it.
    if (next === '?') return this.#markup[this.#at + 2] === '>' && this.#addComment('?', this.#at + 3);
    return this.#readStartTag();
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#markup);
    if (found) this.#at = pattern.lastIndex;
    return found;
  }

  #addText(text: string): void {
    const { content } = this.#open;
    const value = this.#at === this.#dropsLineBreakAt && text[0] === '\n' ? text.slice(1) : text;
    if (value) content.childNodes.push({ nodeName: '#text', value, parentNode: content });
  }

  /** Like `#match`, but makes no list of groups. */
  #take(pattern: RegExp): string | undefined {
    const start = this.#at;
    pattern.lastIndex = start;
    if (!pattern.test(this.#markup)) return undefined;
    this.#at = pattern.lastIndex;
    return this.#markup.slice(start, this.#at);
  }

  #readText(): boolean {
    const nextTag = this.#markup.indexOf('<', this.#at);
    const end = nextTag < 0 ? this.#markup.length : nextTag;
    const text = this.#markup.slice(this.#at, end);
    if (this.#open.rule.children && NOT_WHITE_SPACE.test(text)) return false;
    this.#addText(decodeText(text));
    this.#at = end;
    return true;
  }

  #addComment(data: string, end: number): true {
    const { content } = this.#open;
    if (!this.#isUnwanted?.(data)) content.childNodes.push({ nodeName: '#comment', data, parentNode: content });
    this.#at = end;
    return true;
  }

  #readComment(): boolean {
    // Most comments are one of these two, and a constant needs no memory of its own.
    if (this.#markup.startsWith(PART_END, this.#at)) return this.#addComment('/lit-part', this.#at + PART_END.length);
    if (this.#markup.startsWith(PART, this.#at)) return this.#addComment('lit-part', this.#at + PART.length);
    if (!this.#markup.startsWith('--', this.#at + 2)) return false;
    // A comment can end in other ways than `-->`, but each of them has a `>` too.
    const end = this.#markup.indexOf('>', this.#at) - 2;
    if (end < this.#at + 4 || !this.#markup.startsWith('--', end)) return this.#readCommentWithMarkup();
    return this.#addComment(this.#markup.slice(this.#at + 4, end), end + 3);
  }

  #readCommentWithMarkup(): boolean {
    const end = this.#markup.indexOf('-->', this.#at + 4);
    const data = this.#markup.slice(this.#at + 4, end);
    return end >= 0 && !/^-?>|--!>/.test(data) && this.#addComment(data, end + 3);
  }

  #readEndTag(): boolean {
    const { rule, outer } = this.#open;
    const end = this.#at + 2 + rule.name.length;
    if (!outer || this.#markup[end] !== '>') return this.#readSpacedEndTag();
    if (!this.#markup.startsWith(rule.name, this.#at + 2)) return this.#readSpacedEndTag();
    this.#open = outer;
    this.#at = end + 1;
    return true;
  }

  /** An end tag with capitals, or with the line break that a formatter puts before its `>`. */
  #readSpacedEndTag(): boolean {
    const { rule, outer } = this.#open;
    this.#at += 2;
    if (!outer || this.#take(TAG_NAME)?.toLowerCase() !== rule.name || !this.#take(TAG_END)) return false;
    this.#open = outer;
    return true;
  }

  #readAttributes(): TreeElement['attrs'] {
    const attributes: TreeElement['attrs'] = [];
    while (this.#markup[this.#at] !== '>') {
      const found = this.#match(ATTRIBUTE);
      if (!found) break;
      const name = (found[1] ?? '').toLowerCase();
      const value = decodeAttribute(found[2] ?? found[3] ?? found[4] ?? '');
      if (!attributes.some((earlier) => earlier.name === name)) attributes.push({ name, value });
    }
    return attributes;
  }

  #readTagEnd(): string | undefined {
    if (this.#markup[this.#at] !== '>') return this.#take(TAG_END);
    this.#at++;
    return '>';
  }

  #readStartTag(): boolean {
    this.#at++;
    const name = this.#take(TAG_NAME)?.toLowerCase();
    const attributes = this.#readAttributes();
    const tagEnd = this.#readTagEnd();
    if (!name || !tagEnd) return false;
    const { rule: parent, kinds, isSvg } = this.#open;
    const rule = isSvg ? plainRule(name) : ruleFor(name);
    if (!rule || !nestsPlainly(rule, parent, kinds)) return false;
    if (isSvg || name === 'svg') return this.#openSvg(rule, attributes, tagEnd.endsWith('/>'));

    const element = adapter.createElement(name, html.NS.HTML, attributes);
    if (name === 'template') Object.assign(element, { content: adapter.createDocumentFragment() });
    adapter.appendChild(this.#open.content, element);
    if (rule.content === 'void') return true;
    if (name === 'pre' || name === 'textarea') this.#dropsLineBreakAt = this.#at;
    const inner = (kinds & ~rule.hides) | rule.opens;
    this.#open = { content: contentOf(element), rule, kinds: inner, isSvg: false, outer: this.#open };
    return rule.content === 'elements' || this.#readTextContent(rule);
  }

  #openSvg(rule: TagRule, attributes: TreeElement['attrs'], isClosed: boolean): boolean {
    const outer = this.#open;
    if (outer.isSvg && HTML_IN_SVG.test(outer.rule.name)) return false;
    const shape = svgShapeOf(
      rule.name,
      attributes.map(({ name }) => name),
    );
    if (!shape) return false;
    const named = shape.attrs.map((attribute, index) => ({ ...attribute, value: attributes[index]?.value ?? '' }));
    const element = adapter.createElement(shape.tagName, html.NS.SVG, named);
    adapter.appendChild(outer.content, element);
    if (!isClosed) this.#open = { content: element, rule, kinds: outer.kinds, isSvg: true, outer };
    return true;
  }

  /** Reads up to the first end tag. If that is not the element's own, reading it will give up. */
  #readTextContent({ name, content }: TagRule): boolean {
    const end = this.#markup.indexOf('</', this.#at);
    const text = this.#markup.slice(this.#at, end);
    // After `<!--`, a script's end tag may not end it.
    if (end < 0 || (name === 'script' && text.includes('<!--'))) return false;
    this.#addText(content === 'raw text' ? text : decodeText(text));
    this.#at = end;
    return true;
  }
}

/** The children of a `<div>` with this markup, as parse5 would give them, or `undefined` if it takes parse5 to tell. */
export function parseQuickly(markup: string, isUnwanted?: IsUnwanted): TreeParent | undefined {
  if (markup.includes('\0')) return undefined;
  const withLineFeeds = markup.includes('\r') ? markup.replace(/\r\n?/g, '\n') : markup;
  return new QuickParser(withLineFeeds, isUnwanted).parse();
}
