// Finds out where each expression of a Lit template stands. It is done once for each template.
import { parseFragment } from 'parse5';
import { type TreeElement, type TreeParent } from '../tree.js';

/** An expression in a property binding, such as `.value=${text}`. */
export interface PropertyBinding {
  readonly tag: string;
  /** The property's name, in lower case. */
  readonly name: string;
  /** The binding's own text before and after this expression. Only the last expression has any after it. */
  readonly before: string;
  readonly after: string;
  /** The expression is the whole of the binding, so the property gets its value as it is, and not as text. */
  readonly isWhole: boolean;
}

/** `child` is an expression between tags. Attributes, listeners and the rest are of no interest, and `undefined`. */
export type Binding = 'child' | PropertyBinding | undefined;

const EXPRESSION = /expression\$(\d+)\$/;

function noteProperties(element: TreeElement, bindings: Binding[]): void {
  for (const { name, value } of element.attrs) {
    if (!name.startsWith('.')) continue;
    // Text and the numbers of expressions alternate.
    const pieces = value.split(EXPRESSION);
    for (let at = 1; at < pieces.length; at += 2) {
      const before = pieces[at - 1] ?? '';
      const after = at === pieces.length - 2 ? (pieces.at(-1) ?? '') : '';
      const isWhole = pieces.length === 3 && !before && !after;
      bindings[Number(pieces[at])] = { tag: element.tagName, name: name.slice(1), before, after, isWhole };
    }
  }
}

function noteBindings(parent: TreeParent, bindings: Binding[]): void {
  for (const node of parent.childNodes) {
    if ('tagName' in node) {
      noteProperties(node, bindings);
      noteBindings(node, bindings);
    } else if ('value' in node) {
      for (const [, index] of node.value.matchAll(new RegExp(EXPRESSION, 'g'))) bindings[Number(index)] = 'child';
    }
  }
}

const bindingsByTemplate = /* @__PURE__ */ new WeakMap<readonly string[], readonly Binding[]>();

/** The binding of each expression of a template, by the expression's index. */
export function bindingsOf(strings: readonly string[]): readonly Binding[] {
  const known = bindingsByTemplate.get(strings);
  if (known) return known;
  const bindings: Binding[] = [];
  const markup = strings.map((text, index) => (index ? `expression$${index - 1}$${text}` : text)).join('');
  noteBindings(parseFragment(markup), bindings);
  bindingsByTemplate.set(strings, bindings);
  return bindings;
}
