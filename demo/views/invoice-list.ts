import { html, nothing } from 'lit';
import { routeLink, translate, url } from 'lit-route-stack';
import type { Invoice } from '../data/invoices.js';
import { formatDate, formatMoney } from '../i18n/format.js';

export function paymentBadge({ isPaid }: Invoice): unknown {
  return html`<span class=${isPaid ? 'badge' : 'badge warning'}>${translate(isPaid ? 'Paid' : 'Unpaid')}</span>`;
}

function previewLink({ id }: Invoice): unknown {
  const text = translate('Preview');
  return html`<a class="preview" href=${routeLink('invoices/preview', { id })} aria-label="${text} ${id}">${text}</a>`;
}

export function invoiceList(invoices: readonly Invoice[], { hasPreviews = false } = {}): unknown {
  return html`
    <ul class="rows">
      ${invoices.map(
        (invoice) => html`
          <li>
            <div>
              <a href=${url('invoices/show', { id: invoice.id })}>${translate('Invoice')} ${invoice.id}</a>
              ${hasPreviews ? previewLink(invoice) : nothing}
              <small>${translate(invoice.project)} · ${formatDate(invoice.date)}</small>
            </div>
            ${paymentBadge(invoice)}
            <b>${formatMoney(invoice.amount)}</b>
          </li>`,
      )}
    </ul>`;
}
