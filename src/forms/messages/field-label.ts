import { lineageOf, type Markup } from './markup.js';

/**
 * What the user sees a field called. `fields` share one name, and `page` are all the elements around them. Several
 * boxes or radio buttons go by the legend of their group.
 */
export function labelOf<Node>(
  markup: Markup<Node>,
  fields: readonly Node[],
  page: readonly Node[],
): string | undefined {
  const { tagOf, attributeOf, childrenOf } = markup;
  const [field] = fields;
  if (!field) return undefined;

  const isWording = (node: Node): boolean =>
    !tagOf(node) ||
    (!fields.includes(node) &&
      !/^(select|textarea|button|style|script|template)$/.test(tagOf(node)!) &&
      attributeOf(node, 'data-field-error') === undefined &&
      attributeOf(node, 'aria-hidden') !== 'true');
  const wordsIn = (node: Node | undefined): string =>
    node ? markup.textOf(node) + childrenOf(node).filter(isWording).map(wordsIn).join('') : '';
  const withAttribute = (nodes: readonly Node[], name: string, value: string | undefined): Node[] =>
    nodes.filter((node) => value && tagOf(node) && attributeOf(node, name) === value);
  const withTag = (nodes: readonly Node[], tag: string): Node | undefined => nodes.find((node) => tagOf(node) === tag);

  const lineage = lineageOf(markup, field);
  const group = withTag(lineage, 'fieldset');
  const legend = wordsIn(group && withTag(childrenOf(group), 'legend'));
  const labelledBy = attributeOf(field, 'aria-labelledby')?.split(/\s+/) ?? [];
  const candidates = [
    fields.length > 1 || group === field ? legend : '',
    labelledBy.map((id) => wordsIn(withAttribute(page, 'id', id)[0])).join(' '),
    attributeOf(field, 'aria-label'),
    wordsIn(withTag(withAttribute(page, 'for', attributeOf(field, 'id')), 'label') ?? withTag(lineage, 'label')),
    // The ways of design systems.
    attributeOf(field, 'label'),
    wordsIn(withAttribute(childrenOf(field), 'slot', 'label')[0]),
    /-(checkbox|switch)$/.test(tagOf(field)!) ? wordsIn(field) : '',
    attributeOf(field, 'title'),
    attributeOf(field, 'placeholder'),
  ];
  // "Email: *" is called Email.
  return candidates.map((text) => text?.replace(/\s+/g, ' ').replace(/^ |[ :*]+$/g, '')).find(Boolean);
}
