// Which fields of a rendered page belong to a form, and what a browser would send for them.
import { attributeOf, elementsIn, type TreeElement, type TreeParent } from '../tree.js';

export interface Field {
  readonly element: TreeElement;
  /** Empty for a field that is never sent. */
  readonly name: string;
  /** The input's type, or `textarea` or `select`. A `<button>` has the type of the input that does the same. */
  readonly type: string;
}

function lineageOf(element: TreeElement): TreeParent[] {
  const lineage: TreeParent[] = [];
  for (let node = element.parentNode; node; node = 'parentNode' in node ? node.parentNode : null) lineage.push(node);
  return lineage;
}

const hasTag = (node: TreeParent | undefined, tag: string): node is TreeElement =>
  !!node && 'tagName' in node && node.tagName === tag;

/** A disabled fieldset disables all that is in it, apart from its first legend. */
function isDisabled(field: TreeElement): boolean {
  if (attributeOf(field, 'disabled') !== undefined) return true;
  return lineageOf(field).some((node, depth, lineage) => {
    if (!hasTag(node, 'fieldset') || attributeOf(node, 'disabled') === undefined) return false;
    const legend = node.childNodes.find(({ nodeName }) => nodeName === 'legend');
    return !legend || legend !== lineage[depth - 1];
  });
}

function typeOf(element: TreeElement): string {
  const given = attributeOf(element, 'type')?.toLowerCase();
  if (element.tagName === 'input') return given || 'text';
  if (element.tagName !== 'button') return element.tagName;
  return given === 'button' || given === 'reset' ? given : 'submit';
}

/**
 * The enabled fields and buttons of a form, in document order. A `form` attribute puts a field into that form wherever
 * in the same tree it stands, and takes it out of the form around it.
 */
export function fieldsOf(form: TreeElement): Field[] {
  const id = attributeOf(form, 'id');
  const inside = new Set(elementsIn(form));
  const candidates = id ? elementsIn(lineageOf(form).at(-1) ?? form) : [...inside];
  function belongs(element: TreeElement): boolean {
    const owner = attributeOf(element, 'form');
    return owner === undefined ? inside.has(element) : owner === id;
  }
  return candidates
    .filter((element) => /^(input|textarea|select|button)$/.test(element.tagName))
    .filter((element) => belongs(element) && !isDisabled(element))
    .map((element) => ({ element, name: attributeOf(element, 'name') ?? '', type: typeOf(element) }));
}

/** What a checkbox, a radio button, a hidden field or a button sends. The server gets line ends as line feeds. */
export function fixedValueOf({ element, type }: Field): string {
  const fallback = type === 'checkbox' || type === 'radio' ? 'on' : '';
  return (attributeOf(element, 'value') ?? fallback).replace(/\r\n?/g, '\n');
}
