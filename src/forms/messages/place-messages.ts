import { namesAround } from '../field-names.js';
import { labelOf } from './field-label.js';
import { elementsUnder, lineageOf, type Markup } from './markup.js';

/** What one `fieldError` is to say. */
export interface Placement<Node> {
  /** `undefined` where a form needs a general place, and has none. */
  readonly place: Node | undefined;
  text: string;
  /** The fields that the text is about. */
  readonly fields: Set<Node>;
}

function groupBy<Node>(nodes: readonly Node[], keyOf: (node: Node) => string | undefined): Map<string, Node[]> {
  const groups = new Map<string, Node[]>();
  for (const node of nodes) {
    // `tags[]` and `tags` are one field.
    const key = keyOf(node)?.replace(/\[\]$/, '');
    if (key !== undefined && !groups.get(key)?.push(node)) groups.set(key, [node]);
  }
  return groups;
}

/**
 * Sends each message to the nearest `fieldError`: that of `items[0].qty`, `items[0]`, `items`, or else the form's.
 * Away from its own field, a message starts with that field's label. Every place of the form is in the result.
 */
export function placeMessages<Node>(
  markup: Markup<Node>,
  form: Node,
  messages: ReadonlyMap<string, string>,
): Placement<Node>[] {
  const { attributeOf } = markup;
  const inside = elementsUnder(markup, form);
  const page = messages.size ? elementsUnder(markup, lineageOf(markup, form).at(-1)!) : [];
  const id = attributeOf(form, 'id');
  const outside = page.filter((element) => id && attributeOf(element, 'form') === id);
  const fieldsByName = groupBy([...inside, ...outside], (element) => attributeOf(element, 'name') || undefined);
  const places = groupBy(inside, (element) => attributeOf(element, 'data-field-error'));
  const placements = new Map<Node | undefined, Placement<Node>>(
    [...places.values()].flat().map((place) => [place, { place, text: '', fields: new Set() }]),
  );

  for (const [written, message] of messages) {
    const name = written.replace(/\[\]$/, '');
    const nearest = namesAround(name).find((each) => places.has(each)) ?? '';
    const fields = fieldsByName.get(name) ?? [];
    const text = nearest === name ? message : `${labelOf(markup, fields, page) ?? name}: ${message}`;
    for (const place of nearest ? places.get(nearest)! : [places.get('')?.at(-1)]) {
      const placement = placements.get(place) ?? { place, text: '', fields: new Set<Node>() };
      placements.set(place, placement);
      placement.text += placement.text ? ` ${text}` : text;
      for (const field of fields) placement.fields.add(field);
    }
  }
  return [...placements.values()];
}
