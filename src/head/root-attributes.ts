import { checkAttributes } from './attributes.js';
import type { Attributes, HeadEntry } from './entry.js';

export type RootTag = 'html' | 'body';

/** Classes add up; any other attribute has one value, and the page's beats a layout's. */
export function rootAttributeEntries(tag: RootTag, attributes: Attributes): HeadEntry[] {
  return Object.entries(checkAttributes(attributes)).map(([name, value]) => ({
    list: tag,
    key: `${tag}@${name}`,
    place: name === 'class' ? 'APPEND' : 'SET',
    content: [name, value],
  }));
}

/** The attributes that merged entries give `<html>` or `<body>`. */
export function rootAttributesOf(entries: readonly HeadEntry[], tag: RootTag): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const { list, content } of entries) {
    if (list !== tag) continue;
    const [name, value] = content as [string, string];
    attributes.set(name, attributes.has(name) ? `${attributes.get(name)} ${value}` : value);
  }
  return attributes;
}
