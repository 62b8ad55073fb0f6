// Elements for the tests of routes that name one. `DEFINE` is a script for the page's head.
function pageHelpers() {
  /** Defines a Lit element with these properties and defaults. It notes in `log` when it connects. */
  window.define = (name, render, defaults = {}, members = {}) => {
    class Defined extends LitElement {
      static properties = Object.fromEntries(Object.keys(defaults).map((key) => [key, {}]));
      constructor() {
        super();
        Object.assign(this, defaults);
      }
      connectedCallback() {
        log.push([`+${name}`, ...Object.keys(defaults).map((key) => this[key])].join(' '));
        super.connectedCallback();
      }
      render() {
        return render(this);
      }
    }
    Object.assign(Defined.prototype, members);
    customElements.define(name, Defined);
    return { Defined };
  };

  /** One parent for each kind of place that a child can appear in. */
  window.defineParents = () => {
    const parent = (name, place, members) =>
      define(
        name,
        ({ userId }) =>
          html`${headTitle(`User ${userId}`)}${headMeta().setName('description', 'user')}<h1>User ${userId}</h1>${place}<p>end</p>`,
        { userId: '' },
        members,
      );
    const outlet = html`<route-outlet></route-outlet>`;
    define('inner-panel', () => html`<div>${outlet}</div>`);
    parent('shadow-slot', html`<slot></slot>`);
    parent('shadow-outlet', outlet);
    parent('deep-outlet', html`<inner-panel></inner-panel>`);
    parent('named-slots', html`<slot name="side"></slot>`);
    const inLightDom = {
      createRenderRoot() {
        return this;
      },
    };
    parent('light-outlet', outlet, inLightDom);
    parent('light-slot', html`<slot></slot>`, inLightDom);
    customElements.define(
      'plain-slot',
      class extends HTMLElement {
        static elementProperties = new Map([['userId', {}]]);
        connectedCallback() {
          log.push(`+plain-slot ${this.userId}`);
          this.attachShadow({ mode: 'open' }).innerHTML = `<h1>User ${this.userId}</h1><slot></slot><p>end</p>`;
        }
      },
    );
  };

  window.deepFocus = () => {
    let element = document.activeElement;
    while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
    return element;
  };
}

export const DEFINE = `<script>(${pageHelpers})()</script>`;

/** The text of `<main>` as the user sees it: through shadow roots and slots, and without what no slot shows. */
export function deepText(page) {
  return page.evaluate(() => {
    function textOf(node) {
      if (node instanceof Text) return node.data;
      if (node.localName === 'style') return '';
      const children = node.assignedNodes?.() ?? (node.shadowRoot ?? node).childNodes;
      const text = [...children].map(textOf).join('');
      return node instanceof Element ? ` ${text} ` : text;
    }
    return textOf(document.querySelector('main')).replace(/\s+/g, ' ').trim();
  });
}
