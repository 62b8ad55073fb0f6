import type { HeadEntry, TagEntry } from './entry.js';
import { withoutRepeats } from './merge.js';

type Identity = Partial<Pick<HeadEntry, 'list' | 'key' | 'id' | 'place'>>;
type TextAttributes = TagEntry['attributes'];

/** Stylesheets and `<style>` tags share a list, because their order decides the cascade. */
export const STYLES = 'styles';
export const REFRESH = 'http-equiv:refresh';

/** What sets a tag apart from the rule: a list named after it, no key, and an id made of all its attributes. */
function identify(tag: string, attributes: TextAttributes, content?: string): Identity {
  if (tag === 'meta') {
    if ('charset' in attributes) return { key: 'charset', place: 'SET' };
    const kind = ['name', 'property', 'http-equiv', 'itemprop'].find((name) => name in attributes);
    return { key: kind && `${kind}:${attributes[kind]!.toLowerCase()}` };
  }
  if (tag === 'link') {
    const { rel = '', href, hreflang } = attributes;
    const key = `link:${rel.toLowerCase()}`;
    if (key === 'link:stylesheet') return { list: STYLES, key, id: `${key} ${href}` };
    if (key === 'link:canonical') return { key, place: 'SET' };
    if (key === 'link:alternate' && hreflang) return { key: `${key}:${hreflang.toLowerCase()}`, place: 'SET' };
    return { key };
  }
  return { list: tag === 'style' ? STYLES : tag, key: tag, id: `${tag} ${attributes.src ?? content}` };
}

/** Describes a tag, whether a helper asks for it or the document has it already, so that the two can be compared. */
export function tagEntry(
  tag: string,
  attributes: TextAttributes,
  place?: HeadEntry['place'],
  content?: string,
): TagEntry {
  const id = tag + JSON.stringify(Object.entries(attributes).sort());
  return { tag, attributes, content, place, list: tag, id, ...identify(tag, attributes, content) };
}

/** Whether a tag of index.html gives way to a helper's. Its styles, scripts and hints never do. */
function givesWay({ tag, key, place }: TagEntry, wanted: readonly TagEntry[]): boolean {
  const isSingle = key && (tag === 'meta' || place === 'SET' || /icon$|manifest$/.test(key));
  // The size and the alt text of its og:image would be read as those of the page's.
  const described = key?.replace(/(:(image|video|audio)):.*/, '$1');
  return !!isSingle && wanted.some((other) => other.key === key || other.key === described);
}

/** The tags of index.html that stay, then those that the helpers ask for. */
export function withDefaults(defaults: readonly TagEntry[], wanted: readonly TagEntry[]): TagEntry[] {
  return withoutRepeats([...defaults.filter((tag) => !givesWay(tag, wanted)), ...wanted]);
}
