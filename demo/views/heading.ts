import { html } from 'lit';
import { headTitle, translate } from 'lit-route-stack';

/** The top of a page, and its title in the tab. `headTitle` translates by itself. */
export function heading(title: string, lead: string): unknown {
  return html`
    ${headTitle(title)}
    <h1>${translate(title)}</h1>
    <p class="lead">${translate(lead)}</p>`;
}
