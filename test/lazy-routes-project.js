// An app whose routes name their own pages, with lazy subtrees two levels deep.
import { createProject } from './server-project.js';

const lit = `import { html, LitElement } from 'lit';`;
const controller = (heading) => `${lit} export const indexAction = () => () => html\`<h1>${heading}</h1>\`;`;
// The project lies in a package that has no side effects, so a file with no exports would be built empty.
const element = (tag, markup) =>
  `${lit} export class Page extends LitElement { render() { return html\`${markup}\`; } } customElements.define('${tag}', Page);`;

const files = {
  'config.js': `${lit} export const config = { routes: {
    any: { path: '/:a[/:b][/:c]', priority: -1, import: () => import('./any.js') },
    home: { path: '/', view: () => html\`<h1>Home</h1>\` },
    user: {
      path: '/users/:id', element: 'user-page', import: () => import('./user.js'),
      children: { posts: { path: '/posts', element: 'user-posts', import: () => import('./posts.js') } },
    },
    docs: { path: '/docs', children: () => import('./docs.js') },
    admin: { path: '/admin', guard: ({ query }) => query.has('key') || (() => html\`<h1>Refused</h1>\`), children: () => import('./admin.js') },
  } };`,
  'any.js': controller('Any'),
  'user.js': element('user-page', '<slot></slot>'),
  'posts.js': element('user-posts', '<h1>Posts</h1>'),
  'docs.js': `${lit} export const routes = {
    index: { view: () => html\`<h1>Docs</h1>\` },
    api: { path: '/api', children: () => import('./api.js') },
    drafts: { path: '/drafts', guard() {}, import: () => import('./drafts.js') },
  };`,
  'api.js': `export default { router: { path: '/router', import: () => import('./router.js') } };`,
  'router.js': `import './router.css'; ${controller('Router')}`,
  'router.css': 'h1 { color: green }',
  'drafts.js': controller('Drafts'),
  'admin.js': `export const routes = { vault: { path: '/vault', import: () => import('./vault.js') } };`,
  'vault.js': controller('Vault'),
};

export const createLazyRoutes = (more) => createProject({ ...files, ...more });
