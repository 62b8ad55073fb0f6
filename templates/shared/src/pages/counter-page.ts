import { css, html, LitElement, type TemplateResult } from 'lit';
import { headTitle } from 'lit-route-stack';
import { customElement, state } from 'lit/decorators.js';

@customElement('counter-page')
export class CounterPage extends LitElement {
  static override styles = css`
    h1 {
      margin: 0 0 1rem;
      font: var(--heading);
      outline: none;
    }
    button {
      padding: 0.6rem 1.2rem;
      border: 0;
      border-radius: 0.5rem;
      background: var(--accent);
      color: var(--surface);
      font: inherit;
      cursor: pointer;
    }
  `;

  @state() private count = 0;

  override render(): TemplateResult {
    return html`
      ${headTitle('Counter')}
      <h1>Counter</h1>
      <p>This page is a Lit element. It keeps its count until you leave.</p>
      <button @click=${() => this.count++}>Count: ${this.count}</button>
    `;
  }
}
