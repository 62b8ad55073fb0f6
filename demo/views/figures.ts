import { html } from 'lit';
import { translate } from 'lit-route-stack';

/** A row of tiles, each with a label and its figure. */
export function figures(byLabel: Readonly<Record<string, unknown>>): unknown {
  return html`
    <dl class="figures">
      ${Object.entries(byLabel).map(([label, figure]) => html`<div><dt>${translate(label)}</dt><dd>${figure}</dd></div>`)}
    </dl>`;
}
