import { css, html, isServer, LitElement } from 'lit';
import { live } from 'lit/directives/live.js';
import { map } from 'lit/directives/map.js';
import { repeat } from 'lit/directives/repeat.js';
import { headMeta, headTitle, placeholder, routeLink } from 'lit-route-stack';
import { dataCache, read, readLater } from 'lit-route-stack/data';
import { hydration } from 'lit-route-stack/hydrate';

const side = isServer ? 'server' : 'browser';
/** The loads and queries that have run in this document. */
export const runs = [];

const define = (name, members) => customElements.get(name) ?? customElements.define(name, members);

define(
  'note-box',
  class extends LitElement {
    static properties = { text: {}, post: { attribute: false } };
    static styles = css`output { color: rgb(0, 128, 0) }`;
    render() {
      return html`<input name="note" .value=${live(this.text ?? '')} @input=${({ target }) => (this.text = target.value)} />
        <output>${this.text ?? ''}</output><like-count .count=${this.post.likes.get('all')}></like-count>`;
    }
  },
);

class LikeCount extends LitElement {
  static properties = { count: { attribute: false } };
  render() {
    return html`<button @click=${() => this.count++}>Likes: ${this.count}</button>`;
  }
}
define('like-count', LikeCount);
// In the browser, a test defines this one when it likes.
export const defineLate = () => define('late-count', class extends LikeCount {});
if (isServer) defineLate();

define(
  'light-list',
  class extends LitElement {
    static properties = { tags: { attribute: false } };
    createRenderRoot() {
      return this;
    }
    render() {
      return repeat(this.tags, (tag) => html`<i @click=${() => (this.tags = this.tags.slice(1))}>${tag}</i>`);
    }
  },
);

define(
  'two-faced',
  class extends LitElement {
    render() {
      const items = map([1, 2], (item) => html`<u>${item}</u>`);
      return html`${items}<input name="inner" />${isServer ? html`<s>server</s>` : html`<b>browser</b>`}`;
    }
  },
);

class Money {
  cents = 250;
}

function counted(name, value) {
  return () => (runs.push(name), value());
}

const post = counted('post', () => ({
  title: '</script><!--<script>window.hacked = true</script>',
  date: new Date('2024-02-29T12:00:00Z'),
  likes: new Map([['all', 3]]),
  tags: ['a', 'b'],
  side,
}));

const query = (name, value) => ({ queryKey: [name], queryFn: counted(name, value) });

const fields = () => html`<form>
  <input name="name" /><input name="bound" .value=${'Draft'} /><textarea name="text"></textarea>
  <input name="news" type="checkbox" .checked=${false} />
  <select name="topic"><option>a</option><option>b</option></select>
  <select name="tags" multiple><option selected>a</option><option>b</option><option>c</option></select>
  <input name="photo" type="file" /></form>`;

const pages = {
  indexAction: () => html`<h1>Home</h1>
    ${['post', 'money', 'cached'].map((route) => html`<route-link route=${route}>${route}</route-link>`)}`,
  postAction:
    ({ loaded }) =>
    () => {
      const post = loaded('post');
      return html`${headTitle('Post')}${placeholder('aside').append(html`<p title=${'Side'}>${'Related'}</p>`)}
        <h1>${post.title}</h1><time>${post.date.getUTCFullYear()}</time><p id="side">${post.side}</p>
        <ul>${map(post.tags, (tag) => html`<li>${tag}</li>`)}</ul>${fields()}
        <note-box .post=${post}></note-box><late-count .count=${7}></late-count>
        <light-list .tags=${post.tags}><em>${'Tags'}</em></light-list>
        <route-link route="home">${'Home'}</route-link><route-link route="money"><b>Money</b></route-link>`;
    },
  moneyAction:
    ({ loaded }) =>
    () =>
      html`<h1>${loaded('money').price.cents}</h1>`,
  async cachedAction(context) {
    const later = readLater(
      context,
      query('later', () => 'Later'),
    );
    const { date, from } = await read(
      context,
      query('dated', () => ({ date: new Date(0), from: side })),
    );
    const { cents } = await read(
      context,
      query('price', () => new Money()),
    );
    return () => html`<h1>${context.loaded('cached')}, ${date.getUTCFullYear()}, ${from}, ${cents}, ${later.data}</h1>`;
  },
  linksAction: () => () =>
    html`<a id="here" href=${routeLink('other', { action: 'links' }, { exact: true })} class=${' nav  x '}>Here</a>
      <a id="away" href=${routeLink('other', { action: 'links' }, { query: { q: 1 } })}>Away</a>`,
  valuesAction: () => () =>
    html`<h1 class="on ${side}" ?hidden=${isServer}>${side}</h1><p>${isServer ? '' : 'Late'}</p>${fields()}<two-faced></two-faced>`,
  templatesAction: () => () =>
    html`${headMeta().appendName('once', side)}${map([1, 2], (item) => html`<li>${item}</li>`)}${fields()}
      ${isServer ? html`<h1>On the server</h1>` : html`<h1>In the browser</h1>`}`,
};

const to = (action) => ({ controller: 'pages', action });

export const config = {
  modules: [hydration(), dataCache()],
  routes: {
    home: { path: '/', defaults: to('index') },
    post: { path: '/post', defaults: to('post'), load: post },
    money: { path: '/money', defaults: to('money'), load: counted('money', () => ({ price: new Money() })) },
    cached: {
      path: '/cached',
      defaults: to('cached'),
      load: (context) =>
        read(
          context,
          query('user', () => 'Ada'),
        ),
    },
    other: { path: '/other/:action', defaults: { controller: 'pages' } },
  },
  controllers: { pages: async () => pages },
  layout: (content) => html`<aside>${placeholder('aside')}</aside><main>${content}</main>`,
};
