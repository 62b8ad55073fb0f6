import { expect, onTestFinished, test } from 'vitest';
import { imports } from './prerender-project.js';
import { createProject } from './server-project.js';

test('a prerender writes what was read, follows its links, and waits for no late part', async () => {
  const project = createProject({
    'config.js': `${imports}
      import { dataCache, read, readLater } from 'lit-route-stack/data';
      async function indexAction(context) {
        const { id } = context.params;
        const late = readLater(context, { queryKey: ['late'], queryFn: () => new Promise(() => {}) });
        // One key for every page, so a cache that pages shared would show.
        const next = await read(context, { queryKey: ['next'], queryFn: async () => (id + 1) % 3 });
        return () => html\`<a href=\${url('page', { id: next })}>To \${next}, \${late.isPending ? 'pending' : 'there'}</a>\`;
      }
      export const config = {
        routes: { page: { path: '/[:id]', constraints: { id: Number }, defaults: { controller: 'page', id: 0 } } },
        controllers: { page: async () => ({ indexAction }) },
        modules: [dataCache({ preload: true })],
      };`,
  });
  onTestFinished(project.remove);
  await project.prerender();
  const texts = project.pages().flatMap((file) => project.read(file).match(/To \d, \w+/) ?? []);
  expect(texts.sort()).toEqual(['To 0, pending', 'To 1, pending', 'To 2, pending']);
});
