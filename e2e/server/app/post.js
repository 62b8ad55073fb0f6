import { css, html, LitElement } from 'lit';
import {
  bodyAttributes,
  headLink,
  headMeta,
  headScript,
  headStyle,
  headTitle,
  htmlAttributes,
  inlineScript,
} from 'lit-route-stack';
import './post.css';

customElements.define(
  'like-count',
  class extends LitElement {
    static properties = { count: { attribute: false } };
    static styles = css`button { font-size: 30px }`;
    render() {
      return html`${headMeta().setName('likes', 'shown')}<button @click=${() => this.count++}>Likes: ${this.count}</button>`;
    }
  },
);

customElements.define(
  'post-card',
  class extends LitElement {
    render() {
      return html`<p>By ${this.post.author}</p><like-count .count=${this.post.likes}></like-count>`;
    }
  },
);

customElements.define(
  'light-note',
  class extends LitElement {
    createRenderRoot() {
      return this;
    }
    render() {
      return html`<p>A note in light DOM</p>`;
    }
  },
);

const title = `"Post" </title></script><img src=x onerror="window.hacked = true">`;

export async function indexAction() {
  // A test holds the action here, with the elements above defined.
  await globalThis.inAction?.();
  // An HTML parser turns the CRLF and CR line ends below into LF.
  return () => html`
    ${headTitle(title)} ${htmlAttributes({ lang: 'de' })} ${bodyAttributes({ class: 'post' })}
    ${headMeta().setName('description', title).setProperty('og:title', title).setProperty('og:image', '/post.png').setHttpEquiv('refresh', '3600')}
    ${headLink({ rel: 'canonical', href: '/posts/1' }).appendStylesheet('/sheet.css')}
    ${headLink().appendAlternate('/feed.xml', 'text/xml', 'One\r\ntwo\rthree')}
    ${headStyle('h1 {\r\n margin: 40px\r}')}
    ${headScript().appendFile('/script.js').appendScript('window.ran ??= [];\r\nran.push("head")\r\n').appendJsonLd({ title })}
    ${inlineScript().appendScript('window.ran ??= [];\rran.push("body")')}
    <h1>${title}</h1>
    <post-card .post=${{ author: 'Ada', likes: 3 }}></post-card>
    <light-note></light-note>
    <route-link route="home">Home</route-link>
    <div class="tall"></div>`;
}
