import { html, LitElement } from 'lit';
import { routeLink } from 'lit-route-stack';
import { expect, it } from 'vitest';
import { elementsOf, serveActions } from './server-app.js';

customElements.define(
  'link-button',
  class extends LitElement {
    static properties = { href: {} };
    render() {
      return html`<a id="inner" href=${this.href}>${this.href}</a>`;
    }
  },
);

const here = (options) => routeLink('page', { action: 'links', id: 1 }, options);
const { ask, errors } = serveActions({
  links: () => () => html`
    <a id="current" href=${here()} class="nav ${'x'}"></a>
    <a id="active" .href=${here({ query: { q: '"<' }, activeClass: 'on "><b>' })}></a>
    <a id="exact" href=${here({ exact: true })}></a>
    <a id="other" href=${routeLink('page', { action: 'other' })}></a>
    <a id="plain" href="/links/1"></a>
    <link-button id="lit" href=${here()}></link-button>
    <unknown-button id="unknown" href=${here({ activeClass: '' })}></unknown-button>`,
  broken: () => () => html`<a id="broken" href=${routeLink('nope')}>x</a>`,
});

const withIds = (body) => elementsOf(body).filter(({ id }) => id);

it('writes the URL, the active class and aria-current of routeLink()', async () => {
  const { body } = await ask('/links/1?x=1');
  const links = withIds(body);
  expect(links.map((link) => [link.id, link.href, link.class, link['aria-current']])).toEqual([
    ['current', '/links/1', 'nav x active', 'page'],
    ['active', '/links/1?q=%22%3C', 'on "><b>', undefined],
    ['exact', '/links/1', undefined, undefined],
    ['other', '/other', undefined, undefined],
    ['plain', '/links/1', undefined, undefined],
    ['lit', '/links/1', 'active', 'page'],
    ['inner', '/links/1', undefined, 'page'],
    ['unknown', '/links/1', undefined, 'page'],
  ]);
  expect(links.find(({ id }) => id === 'inner').text).toBe('/links/1');
  expect(body).not.toMatch(/link-note| link-\w{8}-/);
});

it('reports a broken link, and renders the page without its href', async () => {
  const { status, body } = await ask('/broken');
  expect([status, withIds(body)]).toEqual([200, [{ tag: 'a', id: 'broken', text: 'x' }]]);
  expect(errors.splice(0)).toMatchObject([{ message: expect.stringContaining('nope') }]);
});
