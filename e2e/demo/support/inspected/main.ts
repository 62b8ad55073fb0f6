// An app with what the demo lacks. The test starts it.
import { html } from 'lit';
import { createApp, headMeta, headTitle, htmlAttributes, placeholder, regex } from 'lit-route-stack';
import { mountInspector } from 'lit-route-stack/devtools';

const loop = {};
loop.self = loop;

const pages = {
  indexAction: () => () => html`
    ${headTitle().setSeparator(' - ')}
    ${htmlAttributes({ dir: 'rtl' })}
    ${placeholder('aside')
      .append(html`<p>Related</p>`)
      .setPrefix('See: ')}
    <h1>Home</h1>`,
  echoAction(context) {
    context.headMeta().setName('description', context.params.text);
    return () => html`${headTitle(context.params.text)}<h1>Echo</h1>`;
  },
  stuckAction: () => new Promise(() => {}),
};

const makeApp = () =>
  createApp({
    baseUrl: '/inspected',
    defaultParams: { controller: 'pages' },
    routes: {
      home: { path: '/', defaults: { loop } },
      echo: { path: '/echo/:text', defaults: { action: 'echo' } },
      stuck: { path: '/stuck', defaults: { action: 'stuck' } },
      file: { path: regex(/\/file-(?<id>\d+)/, '/file-%id%') },
      tenant: { path: '/tenant', scheme: 'https', host: ':name.example.com' },
    },
    controllers: { pages: async () => pages },
    layout: (content) => html`${headMeta().setName('description', 'Default')}${content}`,
    onBootstrap: (app) => app.headTitle('Site'),
  });

Object.assign(window, { makeApp, mountInspector });
mountInspector();
