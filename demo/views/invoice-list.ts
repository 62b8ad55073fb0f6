import { html } from 'lit';
import { translate, url } from 'lit-route-stack';
import type { Invoice } from '../data/invoices.js';
import { formatDate, formatMoney } from '../i18n/format.js';

export function paymentBadge({ isPaid }: Invoice): unknown {
  return html`<span class=${isPaid ? 'badge' : 'badge warning'}>${translate(isPaid ? 'Paid' : 'Unpaid')}</span>`;
}

export function invoiceList(invoices: readonly Invoice[]): unknown {
  return html`
    <ul class="rows">
      ${invoices.map(
        (invoice) => html`
          <li>
            <div>
              <a href=${url('invoices/show', { id: invoice.id })}>${translate('Invoice')} ${invoice.id}</a>
              <small>${translate(invoice.project)} · ${formatDate(invoice.date)}</small>
            </div>
            ${paymentBadge(invoice)}
            <b>${formatMoney(invoice.amount)}</b>
          </li>`,
      )}
    </ul>`;
}
