// What one request to createHandler costs, as the route table grows a hundredfold.
import { html } from 'lit';
import { createHandler } from '../../dist/production/server/index.js';
import { compare, expectSame } from '../lib/compare.js';

const REQUESTS = 200;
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

export default async function run() {
  const tables = [];
  for (const render of [false, true]) {
    const contenders = { '20 routes': await contender(20, render), '2,000 routes': await contender(2000, render) };
    const title = render ? 'Answer with a rendered page' : 'Answer with the bare shell';
    tables.push(await compare(title, contenders, { operations: REQUESTS }));
  }
  return tables;
}
