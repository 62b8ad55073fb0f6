// Lit's hydration compares templates only. It takes each text and attribute on trust, so a wrong one would stay.
import { nothing, type AttributePart, type BooleanAttributePart, type ChildPart, type Part } from 'lit';
import { getCommittedValue } from 'lit/directive-helpers.js';
import { PartType } from 'lit/directive.js';
import { hasDirective, partsOfTemplate } from './lit-parts.js';

/** Takes a description of each difference. */
type Note = (difference: string | false) => void;

/** A directive that answers `noChange` leaves `nothing` in its part, whatever it wants shown. */
const isUndecided = (part: Part, values: unknown[]): boolean => values.includes(nothing) && hasDirective(part);

/** An HTML parser turns every line end into a line feed. */
const asParsed = (text: string | null): string | undefined => text?.replace(/\r\n?/g, '\n');

function repairAttribute(part: AttributePart | BooleanAttributePart, note: Note): void {
  const { element, name, strings } = part;
  const committed = getCommittedValue(part as never);
  const values = strings ? (committed as unknown[]) : [committed];
  // The user may have opened or closed it.
  if (isUndecided(part, values) || (name === 'open' && element.localName === 'details')) return;

  const found = element.getAttribute(name);
  let wanted: string | null;
  if (values.includes(nothing)) wanted = null;
  else if (part.type === PartType.BOOLEAN_ATTRIBUTE) wanted = committed ? (found ?? '') : null;
  else wanted = String.raw({ raw: strings ?? ['', ''] }, ...values.map((value) => value ?? ''));
  if (asParsed(found) === asParsed(wanted)) return;

  note(__DEV__ && `${name} of <${element.localName}> was ${JSON.stringify(found)}, and is ${JSON.stringify(wanted)}`);
  if (wanted === null) element.removeAttribute(name);
  else element.setAttribute(name, wanted);
}

function repairLeaf(part: ChildPart, value: unknown, note: Note): void {
  const { startNode, endNode } = part;
  const nodes: ChildNode[] = [];
  for (let node = startNode!.nextSibling; node && node !== endNode; node = node.nextSibling) nodes.push(node);
  const isEmpty = value === nothing || Array.isArray(value);
  const wanted = isEmpty ? '' : String(value ?? '');
  const found = nodes.map((node) => (node instanceof Text ? node.data : `<${node.nodeName.toLowerCase()}>`)).join('');
  if (nodes.length === 1 && found === wanted && wanted) return;

  if (asParsed(found) !== asParsed(wanted) && !isUndecided(part, [value]))
    note(__DEV__ && `the text ${JSON.stringify(found)} is ${JSON.stringify(wanted)}`);
  for (const node of nodes) node.remove();
  // Lit writes the next text into the node that it expects here, also where this text is empty.
  if (!isEmpty) (endNode as ChildNode).before(value instanceof Node ? value : wanted);
}

/** Makes the DOM under a hydrated part show the part's values. Throws where only a new render can. */
export function repair(part: Part, note: Note): void {
  if (part.type === PartType.ATTRIBUTE || part.type === PartType.BOOLEAN_ATTRIBUTE) return repairAttribute(part, note);
  if (part.type !== PartType.CHILD) return;
  const start = part.startNode as Comment;
  if (start.parentNode !== part.endNode?.parentNode)
    throw new Error(`The HTML parser has moved markup in <${start.parentNode!.nodeName.toLowerCase()}>`);

  const value = getCommittedValue(part);
  const isList = Array.isArray(value) && value.length > 0;
  if (isList && start.data !== 'lit-part') throw new Error('A list stands where the server had a template');
  const inner = isList ? value : partsOfTemplate(part, value);
  if (inner) for (const each of inner as Part[]) repair(each, note);
  else repairLeaf(part, value, note);
}
