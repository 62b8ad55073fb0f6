import { css, html, isServer, LitElement } from 'lit';
import { currentApp, responseHeaders } from 'lit-route-stack';
import { routeForm } from 'lit-route-stack/forms';
import { hydration } from 'lit-route-stack/hydrate';

/** What the page's code has been told, in this document. */
export const heard = [];

customElements.define(
  'first-update',
  class extends LitElement {
    static properties = { label: { attribute: false } };
    static styles = css`b { color: rgb(0, 128, 0) }`;
    async connectedCallback() {
      super.connectedCallback();
      await this.updateComplete;
      heard.push(`updated ${this.hasUpdated} ${this.label}`);
    }
    render() {
      return html`<b>${this.label} ${currentApp().service('user')}</b>`;
    }
  },
);

/** Markup whose value a browser writes in another way. */
const normalised = [
  ['datetime-local', '2026-05-01T10:00:00'],
  ['datetime-local', '2026-05-01 10:00'],
  ['time', '25:00'],
  ['date', '2026-02-30'],
  ['number', 'many'],
  ['range', '150'],
  ['color', '#FFAA00'],
  ['email', ' ann@example.com '],
  ['url', ' https://example.com '],
  ['text', 'two\nlines'],
];

const hear = ({ type, target }) => heard.push(`${type} ${target.name}`);

const pages = {
  indexAction: () => () =>
    html`<h1>Home</h1><a href="/feed.xml">Feed</a><a href="/latest">Latest</a><a href="/download">Download</a>
      <form method="post" action="/download" ${routeForm()}><button>Export</button></form>
      <form method="post" action="/cookie" ${routeForm({ stay: true })}><button>Remember</button></form>`,
  fieldsAction: () => () =>
    html`<form @input=${hear} @change=${hear}>
      ${normalised.map(([type, value], index) => html`<input name="field-${index}" type=${type} value=${value} />`)}
      <input type="radio" name="twice" checked /><input type="radio" name="twice" checked /><input name="reset" />
      <select name="twice"><option selected>a</option><option selected>b</option></select>
      <textarea name="lines" .value=${'a\r\nb'}></textarea></form>`,
  editAction: ({ method, form }) =>
    method === 'POST'
      ? html`<output>${JSON.stringify(Object.fromEntries(form))}</output>`
      : () => html`<form method="post">
          <textarea name="bio" .value=${'\nHello'} @input=${hear}></textarea>
          <select name="plan" .value=${'pro'}><option>free</option><option>pro</option></select>
          <select name="team" .value=${'gone'} @input=${hear}><option>red</option><option>blue</option></select>
          <input type="checkbox" name="news" .checked=${0} /><input type="checkbox" name="terms" .checked=${1} />
          <button>Save</button></form>`,
  elementAction: () => () => html`<first-update .label=${'Label'}></first-update>`,
  accountAction:
    ({ service }) =>
    () =>
      html`<h1>Hello ${service('user')}</h1>`,
  newsAction:
    ({ loaded }) =>
    () =>
      html`<h1>${loaded('news')}</h1>`,
  feedAction: () => new Response(`Feed from the ${isServer ? 'server' : 'browser'}`),
  latestAction: ({ redirect }) => redirect('/feed.xml'),
  downloadAction: () => new Response('a,b', { headers: { 'content-disposition': 'attachment; filename="a.csv"' } }),
  async cookieAction() {
    await Promise.resolve();
    responseHeaders().append('Set-Cookie', 'theme=dark');
  },
};

const to = (action) => ({ controller: 'pages', action });

export const config = {
  modules: [hydration({ services: ['user'] })],
  services: { user: () => undefined },
  routes: {
    home: { path: '/', defaults: to('index') },
    feed: { path: '/feed.xml', defaults: to('feed') },
    news: { path: '/news', defaults: to('news'), load: () => (isServer ? 'server' : (heard.push('load'), 'browser')) },
    account: {
      path: '/account',
      defaults: to('account'),
      guard: ({ service, redirect }) => (service('user') ? undefined : redirect('/')),
    },
    other: { path: '/:action', priority: -1, defaults: { controller: 'pages' } },
  },
  controllers: { pages: async () => pages },
};
