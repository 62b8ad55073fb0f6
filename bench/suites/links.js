// 1,000 links in a layout, as <route-link> and as routeLink().
import { html } from 'lit';
import { createApp, memoryHistory, routeLink } from 'lit-route-stack';
import { compare, expectSame, median } from '../lib/compare.js';

const ids = Array.from({ length: 1000 }, (_, index) => index);
const kinds = {
  '<route-link>': (id) => html`<route-link route="item" .params=${{ id }}>${id}</route-link>`,
  'routeLink()': (id) => html`<a href=${routeLink('item', { id })}>${id}</a>`,
};

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Starts an app and navigates. Each time includes the elements' own rendering, and style and layout. */
async function timesOf(name) {
  const outlet = document.body.appendChild(document.createElement('route-outlet'));
  const app = createApp({
    history: memoryHistory('/items/0'),
    routes: { item: { path: '/items/:id', defaults: { controller: 'item' } } },
    controllers: { item: async () => ({ indexAction: () => () => html`<h1>Item</h1>` }) },
    layout: (content) => html`<nav>${ids.map(kinds[name])}</nav>${content}`,
  });
  const times = [];
  for (let id = 0; id < 6; id++) {
    await nextTask();
    const start = performance.now();
    await (id ? app.navigate(`/items/${id}`) : app.start());
    outlet.getBoundingClientRect();
    times.push(performance.now() - start);

    const anchors = [...outlet.querySelectorAll('nav > *')].map((link) => link.shadowRoot?.firstElementChild ?? link);
    const current = anchors.filter(({ ariaCurrent }) => ariaCurrent === 'page').map(({ pathname }) => pathname);
    expectSame(name, [current, anchors.at(-1).pathname], [[`/items/${id}`], '/items/999']);
  }
  app.stop();
  outlet.remove();
  return times;
}

function table(title, pick) {
  const contenders = Object.keys(kinds).map((name) => [name, async () => ({ elapsed: pick(await timesOf(name)) })]);
  return compare(title, Object.fromEntries(contenders), { unit: 'ms', rounds: 11, warmUps: 2 });
}

export default async function run() {
  return [
    await table('Show 1,000 links', (times) => times[0]),
    await table('Navigate, with 1,000 links in the layout', (times) => median(times.slice(1))),
  ];
}
