import { html } from 'lit';
import { translate, url, type Context, type View } from 'lit-route-stack';
import { forecast, type Forecast } from '../data/forecast.js';
import { formatMoney } from '../i18n/format.js';
import { chart } from '../views/chart.js';
import { figures } from '../views/figures.js';
import { heading } from '../views/heading.js';
import { switcher } from '../views/switcher.js';

const texts = {
  earnings: { title: 'Earnings', lead: 'Work that is billed or booked.' },
  pipeline: { title: 'Pipeline', lead: 'Open offers, weighted by their chance.' },
};

export function indexAction(): View {
  const range = { period: 'this', type: 'month' } as const;
  const preview = (kind: Forecast['kind']): unknown => html`
    <li class="card">
      <h2><a href=${url(`forecaster/${kind}`, range)}>${translate(texts[kind].title)}</a></h2>
      <p>${translate(texts[kind].lead)}</p>
      ${chart(forecast(kind, range))}
    </li>`;

  return () => html`
    ${heading('Forecaster', 'This month at a glance.')}
    <ul class="cards">${preview('earnings')}${preview('pipeline')}</ul>`;
}

export function earningsAction({ params }: Context<'forecaster/earnings'>): View {
  return () => report(forecast('earnings', params));
}

export function pipelineAction({ params }: Context<'forecaster/pipeline'>): View {
  return () => report(forecast('pipeline', params));
}

function report(data: Forecast): unknown {
  const { kind, amounts, total } = data;
  return html`
    ${heading(texts[kind].title, texts[kind].lead)}
    <div class="tabs">
      <route-link route="forecaster/earnings" reuse keep-focus>${translate('Earnings')}</route-link>
      <route-link route="forecaster/pipeline" reuse keep-focus>${translate('Pipeline')}</route-link>
    </div>
    <div class="toolbar">
      ${switcher('Period', 'period', [
        ['last', 'Last'],
        ['this', 'This'],
        ['next', 'Next'],
      ])}
      ${switcher('Range', 'type', [
        ['week', 'Week'],
        ['month', 'Month'],
        ['quarter', 'Quarter'],
        ['year', 'Year'],
      ])}
    </div>
    ${figures({
      Total: formatMoney(total),
      Average: formatMoney(total / amounts.length),
      Highest: formatMoney(Math.max(...amounts)),
    })}
    <div class="card">${chart(data)}</div>`;
}
