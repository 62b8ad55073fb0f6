import { onTestFinished } from 'vitest';
import { createProject } from './server-project.js';

export const imports = `import { html } from 'lit';
  import { controllersFrom, headLink, headMeta, hreflang, HttpError, url } from 'lit-route-stack';`;

/** A project whose one route catches every path, and runs `action` with that path. */
export function catchAll(action, files) {
  const project = createProject({
    'config.js': `${imports}
      const link = (...hrefs) => () => hrefs.map((href) => html\`<a href=\${href}></a>\`);
      export const config = {
        routes: { all: { path: '/[:rest]', constraints: { rest: /.+/ }, defaults: { controller: 'all' } } },
        controllers: { all: async () => ({ indexAction: (context) => (${action})(context.location.pathname, context) }) },
      };`,
    ...files,
  });
  onTestFinished(project.remove);
  return project;
}
