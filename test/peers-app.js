// An app that leans on each peer at run time, for peers.test.ts.
const lit = `import { html, isServer, LitElement } from 'lit';`;

/** It needs Lit, TanStack Query and `history`. With `isHydrated`, it needs the renderer, its client and devalue too. */
export const peersApp = (isHydrated) => ({
  'index.html':
    '<!doctype html><head><script type="module" src="/main.js"></script></head><route-outlet></route-outlet>',
  'main.js': `import { createBrowserHistory } from 'history';
    import { createApp } from 'lit-route-stack';
    import { fromHistory } from 'lit-route-stack/history';
    import { config } from './config.js';
    window.served = document.querySelector('h1');
    window.started = createApp({ ...config, history: fromHistory(createBrowserHistory()) }).start();`,
  'config.js': `import { dataCache } from 'lit-route-stack/data';
    ${isHydrated ? `import { hydration } from 'lit-route-stack/hydrate';` : ''}
    export const config = {
      modules: [dataCache(), ${isHydrated ? 'hydration()' : ''}],
      routes: {
        home: { path: '/', import: () => import('./home.js'), actions: { POST: 'add' } },
        user: {
          path: '/users/:name', element: 'user-page', import: () => import('./user.js'),
          children: { posts: { path: '/posts', view: () => 'Posts' } },
        },
      },
    };`,
  'db.server.js': `export const place = 'the server';`,
  'home.js': `${lit} import { headTitle, routeLink } from 'lit-route-stack';
    import { read } from 'lit-route-stack/data';
    import { routeForm } from 'lit-route-stack/forms';
    let count = 0;
    const queryFn = async () => ({ count, place: isServer ? (await import('./db.server.js')).place : 'the browser', at: new Date(0) });
    export async function indexAction(context) {
      const data = await read(context, { queryKey: ['count'], queryFn });
      return () => html\`\${headTitle('Home')}<h1>Count \${data.count} from \${data.place} in \${data.at.getUTCFullYear()}</h1>
        <form method="post" \${routeForm()}><button>Add</button></form>
        <a href=\${routeLink('user/posts', { name: 'ann' })}>Ann</a>\`;
    }
    export function addAction({ redirect }) {
      count++;
      return redirect('/');
    }`,
  'user.js': `${lit} customElements.define('user-page', class extends LitElement {
      static properties = { name: {} };
      render() { return html\`<h2>\${this.name}</h2><slot></slot>\`; }
    });`,
  'vite.config.js': `import { prerender, routeStack } from 'lit-route-stack/vite';
    const config = './config.js';
    export default { plugins: [
      routeStack({ config, serverOnly: /\\.server\\./, ssr: ${isHydrated} }),
      ${isHydrated} && prerender({ config, origin: 'https://example.com' }),
    ] };`,
});
