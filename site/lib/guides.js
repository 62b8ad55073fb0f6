// The guides are written to be read in the repository. This file makes pages of the site from them.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { sections } from '../sidebar.js';
import { generated, root, site } from './folders.js';

/** The README's name in the site. */
const OVERVIEW = 'overview';
const CODE_OR_LINK = /^ *```[^]*?^ *```|`[^`\n]*`|\[((?:[^[\]`]|`[^`\n]*`)*)\]\((?![a-z]+:|#)([^)#\s]+)(#[^)]*)?\)/gm;

const fileOf = (name) => (name === OVERVIEW ? 'README.md' : `docs/${name}.md`);
const exists = (name) => existsSync(join(root, fileOf(name)));
const read = (name) => readFileSync(join(root, fileOf(name)), 'utf8');

function guideNames() {
  const files = readdirSync(join(root, 'docs')).filter((file) => file.endsWith('.md'));
  return [OVERVIEW, ...files.map((file) => file.slice(0, -'.md'.length))];
}

export function findSidebarProblems() {
  const listed = Object.values(sections).flat();
  const unlisted = guideNames().filter((name) => !listed.includes(name));
  const missing = listed.filter((name) => !exists(name));
  return [
    ...unlisted.map((name) => `${fileOf(name)} is not in the sidebar. Add '${name}' to a section of site/sidebar.js.`),
    ...missing.map((name) => `${fileOf(name)} does not exist. Remove '${name}' from site/sidebar.js.`),
  ];
}

function labelOf(name) {
  if (name === OVERVIEW) return 'Overview';
  return /^# (.*)/m.exec(read(name))?.[1].replaceAll('`', '') ?? name;
}

export function guideSidebar() {
  return Object.entries(sections).map(([text, names]) => ({
    text,
    items: names.filter(exists).map((name) => ({ text: labelOf(name), link: `/${name}` })),
  }));
}

function withSiteLinks(markdown, folder) {
  return markdown.replace(CODE_OR_LINK, (whole, text, path, fragment = '') => {
    if (path === undefined) return whole;
    const target = posix.join(folder, path);
    if (target === fileOf(OVERVIEW)) return `[${text}](./${OVERVIEW}.md${fragment})`;
    if (target.startsWith('docs/')) return `[${text}](./${posix.relative('docs', target)}${fragment})`;
    // The site has no source files, so such a link becomes text. A broken one stays, for the check of links to find.
    return existsSync(join(root, target)) ? text : whole;
  });
}

export function copyGuides() {
  cpSync(join(root, 'docs/images'), join(generated, 'images'), { recursive: true });
  cpSync(join(root, 'templates/shared/public'), join(generated, 'public'), { recursive: true });
  cpSync(join(site, 'home.md'), join(generated, 'index.md'));
  for (const name of guideNames()) {
    writeFileSync(join(generated, `${name}.md`), withSiteLinks(read(name), posix.dirname(fileOf(name))));
  }
}
