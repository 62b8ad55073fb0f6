// The one file that looks into Lit's private fields. Lit has no API that lists a template's parts or a part's
// directives, and its production build renames the fields, so they are told by what they hold.
import type { ChildPart, Part } from 'lit';
import { Directive } from 'lit/directive.js';

const fieldsOf = (value: unknown): unknown[] => (typeof value === 'object' && value ? Object.values(value) : []);

export function hasDirective(part: Part): boolean {
  return fieldsOf(part)
    .flat()
    .some((field) => field instanceof Directive);
}

/**
 * The parts of the template instance that a part holds, or `undefined` if it holds a plain value. Should a version of
 * Lit keep them in another way, this throws, and the page is rendered anew instead of being damaged.
 */
export function partsOfTemplate(part: ChildPart, value: unknown): Part[] | undefined {
  // Only a template's comment has a digest after its name.
  const isTemplateOnServer = (part.startNode as Comment).data !== 'lit-part';
  const mayBeInstance = typeof value === 'object' && value && !Array.isArray(value) && !(value instanceof Node);
  if (!isTemplateOnServer || !mayBeInstance) return undefined;
  // An instance points back at its part, and has one list: that of its own parts.
  const fields = fieldsOf(value);
  const [parts, otherList] = fields.filter(Array.isArray);
  if (!fields.includes(part) || !parts || otherList) throw new Error("The parts of Lit's template cannot be found");
  return parts;
}
