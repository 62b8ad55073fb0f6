import { html } from 'lit';
import { translate } from 'lit-route-stack';
import type { Forecast } from '../data/forecast.js';
import { formatDate, formatMoney } from '../i18n/format.js';

function labelOf(type: Forecast['type'], index: number): string {
  // 1 January 2024 was a Monday.
  if (type === 'week') return formatDate(Date.UTC(2024, 0, index + 1), { weekday: 'short' });
  if (type === 'year') return formatDate(Date.UTC(2024, index), { month: 'short' });
  return `${translate(type === 'month' ? 'Week' : 'Month')} ${index + 1}`;
}

/** A bar chart that is a plain description list underneath, so screen readers get every figure. */
export function chart({ kind, type, amounts }: Forecast): unknown {
  const highest = Math.max(...amounts);
  return html`
    <dl class="chart ${kind}">
      ${amounts.map(
        (amount, index) => html`
          <div style="--share: ${(amount / highest).toFixed(3)}">
            <dt>${labelOf(type, index)}</dt>
            <dd>${formatMoney(amount)}</dd>
          </div>`,
      )}
    </dl>`;
}
