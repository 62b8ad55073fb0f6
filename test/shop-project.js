// An app with each kind of lazy code, for the tests of routeStack().
import { createProject } from './server-project.js';

const page = (heading, imports = '') => `import { html } from 'lit'; ${imports}
  export const indexAction = ({ params }) => () => html\`<h1>${heading}</h1>\`;`;
const price = `import { price } from '../price.js';`;

export const shopFiles = {
  'main.js': `import './site.css'; import { createApp } from 'lit-route-stack'; import { config } from './config.js';
    createApp(config).start();`,
  'options.js': 'export default { baseUrl: import.meta.env.BASE_URL };',
  'config.js': `import { html } from 'lit';
    import { controllersFrom, defineModule } from 'lit-route-stack';
    import options from './options.js';
    const admin = defineModule({
      name: 'admin',
      routes: { admin: { path: '/admin', defaults: { controller: 'vault' } } },
      controllers: { vault: () => import('./vault.js') },
      layout: () => import('./staff.js'),
      onBootstrap: (app) =>
        app.on('route', ({ query }) => (query.has('key') ? undefined : () => html\`<h1>Refused</h1>\`), { module: 'admin' }),
    });
    export const config = {
      ...options,
      modules: [admin],
      controllers: controllersFrom(import.meta.glob('./controllers/*.js')),
      routes: {
        home: { path: '/', defaults: { controller: 'home' } },
        item: { path: '/items/:name', defaults: { controller: 'item' }, layout: () => import('./frame.js') },
      },
      onBootstrap: (app) => void app.router.addRoute('help', { path: '/help', defaults: { controller: 'help' } }),
    };`,
  'controllers/home.js': page('From ${price()}', price),
  'controllers/item.js': page('${params.name} costs ${price()}', `${price} import '../item.css';`),
  'controllers/help.js': page('Help'),
  'vault.js': page('Vault', `import './vault.css';`),
  'price.js': 'export const price = () => globalThis.price ?? 7;',
  'frame.js': `export default (content) => ['Frame', content];`,
  'staff.js': `export default (content) => ['Staff', content];`,
  'site.css': 'h1 { color: red }',
  'item.css': 'h1 { color: green }',
  'vault.css': 'h1 { color: blue }',
};

export const createShop = (files) => createProject({ ...shopFiles, ...files });
