// Has TypeDoc write a page of Markdown for each entry point of the package.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Application, Converter, OptionDefaults } from 'typedoc';
import { load as markdown, MarkdownPageEvent } from 'typedoc-plugin-markdown';
import { load as missingExports } from 'typedoc-plugin-missing-exports';
import { entries } from '../../scripts/entries.js';
import { apiPageOf } from '../sidebar.js';
import { arrangeModules, GROUPS } from './api-arrangement.js';
import { findUndescribed } from './descriptions.js';
import { generated, root } from './folders.js';

const options = {
  name: 'API reference',
  entryPoints: entries.map(({ source }) => source),
  tsconfig: join(root, 'tsconfig.json'),
  // Many types of options are not exported, but users write their members all the same.
  plugin: [markdown, missingExports],
  placeInternalsInOwningModule: true,
  out: join(generated, 'api'),
  readme: 'none',
  logLevel: 'Warn',
  // `npm run typecheck` does that.
  skipErrorChecking: true,
  disableGit: true,
  sourceLinkTemplate: '{path}',
  basePath: root,
  excludeInternal: true,
  excludeExternals: true,
  excludeProtected: true,
  blockTags: [...OptionDefaults.blockTags, '@element', '@attr', '@slot', '@csspart', '@cssprop', '@fires'],
  groupOrder: GROUPS,
  sort: ['alphabetical'],
  router: 'module',
  entryFileName: 'index',
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  useCustomAnchors: true,
  sanitizeComments: true,
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeAliasPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  propertyMembersFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true, hideSources: true },
  pageTitleTemplates: {
    module: ({ name }) => entries.find(({ specifier }) => apiPageOf(specifier) === name).specifier,
  },
};

function writeIndex(project) {
  const rows = entries.map(({ specifier }) => {
    const page = apiPageOf(specifier);
    const names = project.getChildByName([page]).groups.find(({ title }) => title === GROUPS[0])?.children ?? [];
    return `| [\`${specifier}\`](./${page}.md) | ${names.map(({ name }) => `\`${name}\``).join(', ')} |`;
  });
  const lines = [
    '# API reference',
    '',
    'Each entry point has a page, made from the doc comments that your editor shows. Its "supporting types" describe',
    'arguments and results, and cannot be imported.',
    '',
    '| Import from | Functions and values |',
    '| --- | --- |',
    ...rows,
  ];
  writeFileSync(join(generated, 'api/index.md'), `${lines.join('\n')}\n`);
}

/** Headings such as "Returns" repeat all over a page. As headings, they would fill the search results. */
const withPlainLabels = (markdown) => markdown.replace(/^#{4,} ([A-Z][\w ]*)$/gm, '**$1**');

/** Writes the reference, and gives a line for each public thing that has no description. */
export async function writeApiReference() {
  const app = await Application.bootstrapWithPlugins(options, []);
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!reflection.parent.isProject()) return;
    const file = context.getSymbolFromReflection(reflection).declarations[0].fileName;
    reflection.name = apiPageOf(entries.find(({ source }) => source === join(file)).specifier);
  });
  arrangeModules(app);
  app.renderer.on(MarkdownPageEvent.END, (page) => (page.contents = withPlainLabels(page.contents)));

  const project = await app.convert();
  if (!project) throw new Error('TypeDoc could not read the source.');
  const undescribed = findUndescribed(project);
  for (const reflection of Object.values(project.reflections)) {
    // The site has no source files to link to, and an overridden constructor has no id to link to.
    delete reflection.sources;
    delete reflection.overwrites;
  }
  await app.generateOutputs(project);
  if (app.logger.hasErrors()) throw new Error('TypeDoc could not write the reference.');
  writeIndex(project);
  return undescribed;
}
