// VitePress checks neither fragments nor the links of its sidebar, so the built pages are checked instead.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const ORIGIN = 'https://site.invalid';

/** The path that the site is served under, with a slash at each end. */
export const base = `/${process.env.DOCS_BASE ?? ''}/`.replace(/\/+/g, '/');

const valuesOf = (html, pattern) => new Set([...html.matchAll(pattern)].map(([, value]) => value));

/** Gives a line for each link within the site whose page or fragment does not exist. */
export function findDeadLinks(folder) {
  const pages = new Map();
  for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.html'))) {
    const html = readFileSync(join(folder, file), 'utf8');
    const ids = valuesOf(html, /<[a-z][^<>]*\sid="([^"]*)"/g);
    const links = valuesOf(html, /<(?:a|img)\b[^<>]*\s(?:href|src)="([^"]*)"/g);
    pages.set(file.replaceAll(sep, '/'), { ids, links });
  }

  function isDead(link, from) {
    const { origin, pathname, hash } = new URL(link, ORIGIN + base + from);
    if (origin !== ORIGIN) return false;
    if (!pathname.startsWith(base)) return true;
    const file = decodeURIComponent(pathname.replace(/\/$/, '/index.html').slice(base.length));
    const page = pages.get(file);
    if (!page) return !existsSync(join(folder, file));
    return hash !== '' && !page.ids.has(decodeURIComponent(hash.slice(1)));
  }

  return [...pages].flatMap(([file, { links }]) =>
    [...links].filter((link) => isDead(link, file)).map((link) => `${file.replace(/html$/, 'md')} links to ${link}`),
  );
}
