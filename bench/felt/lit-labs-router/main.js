import { Router } from '@lit-labs/router';
import { html, LitElement } from 'lit';
import { routes } from '../shared/lit-pages/routes.js';

class AppShell extends LitElement {
  router = new Router(
    this,
    Object.entries(routes).map(([path, open]) => ({
      path,
      enter: async (params) => void (this.content = await open(params)),
      render: () => this.content,
    })),
  );

  createRenderRoot() {
    return this;
  }

  render() {
    return html`<nav><a href="/posts">All posts</a></nav><main>${this.router.outlet()}</main>`;
  }
}

customElements.define('app-shell', AppShell);
document.body.append(new AppShell());
