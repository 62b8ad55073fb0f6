import type { HeadEntry, TagEntry } from './entry.js';

type Identity = Pick<HeadEntry, 'list' | 'key' | 'id' | 'place'>;
type TextAttributes = TagEntry['attributes'];

/** Stylesheets and `<style>` tags share a list, because their order decides the cascade. */
export const STYLES = 'styles';
export const REFRESH = 'http-equiv:refresh';

function identifyMeta(attributes: TextAttributes): Identity {
  if ('charset' in attributes) return { list: 'meta', key: 'charset', place: 'SET' };
  const kind = ['name', 'property', 'http-equiv', 'itemprop'].find((name) => name in attributes);
  return { list: 'meta', key: kind && `${kind}:${attributes[kind]!.toLowerCase()}` };
}

function identifyLink({ rel = '', href, hreflang }: TextAttributes): Identity {
  const key = `link:${rel.toLowerCase()}`;
  if (key === 'link:stylesheet') return { list: STYLES, key, id: `${key} ${href}` };
  if (key === 'link:canonical') return { list: 'link', key, place: 'SET' };
  if (key === 'link:alternate' && hreflang)
    return { list: 'link', key: `${key}:${hreflang.toLowerCase()}`, place: 'SET' };
  return { list: 'link', key };
}

function identify(tag: string, attributes: TextAttributes, content?: string): Identity {
  if (tag === 'meta') return identifyMeta(attributes);
  if (tag === 'link') return identifyLink(attributes);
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
  return { tag, attributes, content, place, id, ...identify(tag, attributes, content) };
}

/** Whether a tag of index.html gives way when a helper uses its key. Its styles, scripts and hints never do. */
function givesWay({ tag, key, place }: TagEntry): boolean {
  return tag === 'meta' || place === 'SET' || /icon$|manifest$/.test(key!);
}

/** The tags of index.html that stay beside those the helpers ask for. */
export function remainingDefaults(defaults: readonly TagEntry[], wanted: readonly TagEntry[]): TagEntry[] {
  return defaults.filter((tag) => !(tag.key && givesWay(tag) && wanted.some(({ key }) => key === tag.key)));
}
