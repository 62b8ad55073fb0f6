// A whole `vite build` of a blog, at three sizes. Each post has head tags and ten links, and is found by crawling.
import { createProject } from '../../test/server-project.js';
import { compare, expectSame } from '../lib/compare.js';

const files = (pages) => ({
  'config.js': `import { html } from 'lit';
    import { headTitle, url } from 'lit-route-stack';
    export const config = {
      routes: { post: { path: '/[posts/:id]', constraints: { id: Number }, defaults: { controller: 'post', id: 0 } } },
      controllers: { post: () => import('./post.js') },
      layout: (content) => html\`\${headTitle('Blog')}<nav><a href=\${url('post')}>Home</a></nav><main>\${content}</main>\`,
    };`,
  'post.js': `import { html } from 'lit';
    import { headLink, headMeta, headTitle, url } from 'lit-route-stack';
    const ten = Array.from({ length: 10 }, (_, index) => index + 1);
    export const indexAction = ({ params: { id } }) => () => html\`
      \${headTitle('Post ' + id)} \${headMeta().setName('description', 'About ' + id)}
      \${headLink({ rel: 'canonical', href: url('post', { id }, { absolute: true }) })}
      <h1>Post \${id}</h1>
      \${ten.map((step) => html\`<p>\${'Some text. '.repeat(30)}
        <route-link route="post" .params=\${{ id: (id + step) % ${pages} }}>Read on</route-link></p>\`)}\`;`,
});

export default async function run() {
  const sites = [100, 1000, 4000].map((pages) => ({ pages, project: createProject(files(pages)) }));
  try {
    const contenders = Object.fromEntries(
      sites.map(({ pages, project }) => [`${pages} pages`, () => project.prerender()]),
    );
    const table = await compare('Build and prerender', contenders, { unit: 'ms', rounds: 3, warmUps: 0 });
    for (const { pages, project } of sites)
      expectSame('Pages in the sitemap', project.read('sitemap.xml').match(/<url>/g).length, pages);
    return [table];
  } finally {
    for (const { project } of sites) project.remove();
  }
}
