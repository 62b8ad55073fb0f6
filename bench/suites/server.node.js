// What one request to createHandler costs: as the route table grows a hundredfold, and beside Lit's own renderer.
import { render as renderWithLit } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { html } from 'lit';
import { hydration } from '../../dist/production/hydrate/index.js';
import { createHandler } from '../../dist/production/server/index.js';
import { compare, expectSame } from '../lib/compare.js';

const REQUESTS = 200;
const LONG_REQUESTS = 30;
const shell = `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Shell</title>
  <meta name="description" content="A site"><script type="module" src="/assets/index.js"></script>
  <link rel="stylesheet" href="/assets/index.css"></head><body><route-outlet></route-outlet></body></html>`;

async function contender(count, render) {
  const names = Array.from({ length: count }, (_, index) => `area${index}`);
  const page = { indexAction: ({ params }) => html`<h1>Item ${params.id}</h1>` };
  const config = {
    routes: Object.fromEntries(names.map((name) => [name, { path: `/${name}/:id`, defaults: { controller: name } }])),
    controllers: Object.fromEntries(names.map((name) => [name, async () => page])),
  };
  const handler = createHandler(config, { shell, render });
  const ask = (index) => handler(new Request(`http://localhost/${names[(index * 7) % count]}/${index}`));
  const first = await ask(3);
  expectSame('A page', [first.status, (await first.text()).includes('<h1>Item 3</h1>')], [200, render]);
  return async () => {
    for (let index = 0; index < REQUESTS; index++) await (await ask(index)).text();
  };
}

const ROWS = Array.from({ length: 200 }, (_, id) => ({ id, name: `Tea & biscuits no. ${id}`, price: id * 3 }));
const rowOf = ({ id, name, price }) =>
  html`<tr class=${id % 2 ? 'odd' : 'even'}><td><a href="/items/${id}">${name}</a></td><td>${price}</td></tr>`;
const table = () => html`<h1>Items</h1><table><tbody>${ROWS.map(rowOf)}</tbody></table>`;

/** A handler with no router and no head: Lit's output, spliced into the shell. */
async function litAlone() {
  const page = shell.replace('</route-outlet>', () => `${collectResultSync(renderWithLit(table()))}</route-outlet>`);
  return new Response(page, { headers: { 'content-type': 'text/html; charset=utf-8' } });
}

const handlerWith = (modules) =>
  createHandler(
    {
      modules,
      routes: { items: { path: '/items', defaults: { controller: 'items' } } },
      controllers: { items: async () => ({ indexAction: () => table }) },
    },
    { shell },
  );

async function longPage(handler) {
  const ask = async () => (await handler(new Request('http://localhost/items'))).text();
  const cells = (await ask()).replace(/<!--.*?-->| data-lit-node=""/g, '').match(/<td>.*?<\/td>/g);
  expectSame(
    'A long page',
    [cells.length, cells[14]],
    [400, '<td><a href="/items/7">Tea &amp; biscuits no. 7</a></td>'],
  );
  return async () => {
    for (let index = 0; index < LONG_REQUESTS; index++) await ask();
  };
}

export async function compareWithLit() {
  const contenders = {
    "Lit's renderer alone": await longPage(litAlone),
    createHandler: await longPage(handlerWith([])),
    'createHandler with hydration()': await longPage(handlerWith([hydration()])),
  };
  return compare('Answer with a page of 200 rows', contenders, { operations: LONG_REQUESTS, warmUps: 40 });
}

export default async function run() {
  const tables = [];
  for (const render of [false, true]) {
    const contenders = { '20 routes': await contender(20, render), '2,000 routes': await contender(2000, render) };
    const title = render ? 'Answer with a rendered page' : 'Answer with the bare shell';
    tables.push(await compare(title, contenders, { operations: REQUESTS }));
  }
  return [...tables, await compareWithLit()];
}
