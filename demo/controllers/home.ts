import { html } from 'lit';
import { translate, url, type View } from 'lit-route-stack';

function card(href: string, title: string, text: string): unknown {
  return html`
    <li class="card">
      <h2><a href=${href}>${translate(title)}</a></h2>
      <p>${translate(text)}</p>
      <code>${href}</code>
    </li>`;
}

export function indexAction(): View {
  return () => html`
    <section class="hero">
      <h1>${translate('See your next months coming')}</h1>
      <p>${translate('A forecaster for freelancers, and the demo of lit-route-stack.')}</p>
      <a class="button" href=${url('forecaster/earnings', { period: 'this', type: 'year' })}>${translate('Open this year’s forecast')}</a>
    </section>
    <ul class="cards">
      ${card(url('forecaster'), 'Forecaster', 'Child routes with typed parameters.')}
      ${card(url('articles'), 'Articles', 'Optional segments, and a head for each page.')}
      ${card(url('invoices'), 'Invoices', 'A long list that keeps its scroll position.')}
      ${card(url('projects'), 'Projects', 'Nested page elements, with tabs.')}
      ${card(url('ideas'), 'Ideas', 'A slow API that feels fast, through a cache.')}
      ${card(url('notes'), 'Notes', 'An editor that warns of unsaved changes.')}
      ${card(url('workspace'), 'Workspace', 'One long-lived element behind a catch-all.')}
      ${card(url('contact'), 'Contact', 'A form that is checked against a schema.')}
      ${card(url('admin'), 'Admin', 'A module with a guard and its own layout.')}
    </ul>`;
}
