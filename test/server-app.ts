import { html } from 'lit';
import { headTitle } from 'lit-route-stack';
import { createHandler } from 'lit-route-stack/server';
import { parse } from 'parse5';

export const shell = `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Shell</title>
<meta name="description" content="Default"><script type="module" src="/main.js"></script></head>
<body><route-outlet>Loading</route-outlet></body></html>`;

/** A handler whose route /NAME/:id runs the action of that name. */
export function serveActions(actions, options = {}, config = {}) {
  const errors = [];
  const exports = Object.fromEntries(Object.entries(actions).map(([name, action]) => [`${name}Action`, action]));
  const handler = createHandler(
    {
      controllers: { pages: async () => exports },
      layout: (content) => html`${headTitle('Site').setSeparator(' - ')}<main>${content}</main>`,
      ...config,
      routes: { page: { path: '/:action[/:id]', defaults: { controller: 'pages' } }, ...config.routes },
    },
    { shell, onError: (error) => errors.push(error), ...options },
  );
  async function ask(path, init) {
    const response = await handler(new Request(`http://localhost${path}`, init));
    return { status: response.status, headers: Object.fromEntries(response.headers), body: await response.text() };
  }
  return { handler, ask, errors };
}

/** A document's elements as a browser reads them, shadow roots included. */
export function elementsOf(markup, options) {
  const textOf = (node) => node.value ?? node.childNodes?.map(textOf).join('') ?? '';
  const flatten = (node) => (node.content ?? node).childNodes?.flatMap((child) => [child, ...flatten(child)]) ?? [];
  return flatten(parse(markup, options))
    .filter(({ tagName }) => tagName)
    .map((node) => ({
      tag: node.tagName,
      text: textOf(node),
      ...Object.fromEntries(node.attrs.map(({ name, value }) => [name, value])),
    }));
}
