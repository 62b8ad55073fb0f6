import { defineConfig } from 'vitepress';
import { entries } from '../../scripts/entries.js';
import { base } from '../lib/dead-links.js';
import { generated, output } from '../lib/folders.js';
import { guideSidebar } from '../lib/guides.js';
import { apiPageOf } from '../sidebar.js';

/** The ids that GitHub gives to headings, so that one link works there and here. */
const slugify = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{Letter}\p{Number}_ -]/gu, '')
    .replaceAll(' ', '-');

/** Vue would run whatever stands between double braces, as in `.params=${{ id }}`. */
function keepBracesAsText({ renderer }) {
  for (const rule of ['text', 'code_inline']) {
    const render = renderer.rules[rule];
    renderer.rules[rule] = (...args) => render(...args).replaceAll('{{', '&#123;&#123;');
  }
}

/** TypeDoc ends a heading with the id that its links use, as in `### headTitle() {#headtitle-2}`. */
function useWrittenIds({ core }) {
  core.ruler.after('block', 'written-ids', ({ tokens }) => {
    for (const [index, token] of tokens.entries()) {
      const inline = tokens[index + 1];
      const match = token.type === 'heading_open' && /^(.*) \{#([^\s}]+)\}$/.exec(inline.content);
      if (!match) continue;
      inline.content = match[1];
      token.attrSet('id', match[2]);
    }
  });
}

const apiPages = entries.map(({ specifier }) => ({ text: specifier, link: `/api/${apiPageOf(specifier)}` }));

export default defineConfig({
  title: 'lit-route-stack',
  description: 'A typed router and view-helper kit for Lit apps.',
  base,
  srcDir: generated,
  outDir: output,
  cacheDir: `${generated}/.cache`,
  head: [['link', { rel: 'icon', href: `${base}favicon.svg` }]],
  // build.js checks the links of the built pages, with their fragments.
  ignoreDeadLinks: true,
  markdown: {
    anchor: { slugify },
    attrs: { disable: true },
    config: (parser) => parser.use(keepBracesAsText).use(useWrittenIds),
  },
  // The search index is one large chunk, which is fetched only when the user searches.
  vite: { build: { chunkSizeWarningLimit: 2000 } },
  themeConfig: {
    logo: '/favicon.svg',
    nav: [
      { text: 'Tutorial', link: '/tutorial' },
      { text: 'Guides', link: '/concepts' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
    ],
    sidebar: {
      '/api/': [{ text: 'API reference', link: '/api/', items: apiPages }],
      '/': guideSidebar(),
    },
    outline: [2, 3],
    search: { provider: 'local', options: { detailedView: true } },
  },
});
