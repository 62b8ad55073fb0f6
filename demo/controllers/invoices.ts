import { html } from 'lit';
import { headTitle, translate, url, type ActionResult, type Context, type View } from 'lit-route-stack';
import { addPage } from 'lit-route-stack/navigation';
import { invoices } from '../data/invoices.js';
import { formatDate, formatMoney } from '../i18n/format.js';
import { figures } from '../views/figures.js';
import { heading } from '../views/heading.js';
import { invoiceList, paymentBadge } from '../views/invoice-list.js';

// There is no scroll code here: Back and Forward restore the position by default.
export function indexAction(): View {
  return () => html`
    ${heading('Invoices', 'Scroll down, open one and go back: the list is where you left it.')}
    ${invoiceList(invoices)}`;
}

export function showAction(context: Context<'invoices/show'>): ActionResult {
  const invoice = invoices.find(({ id }) => id === context.params.id);
  if (!invoice) return context.notFound();
  const title = `${context.translate('Invoice')} ${invoice.id}`;
  addPage(context, { label: title });

  return () => html`
    ${headTitle(title)}
    <h1>${title}</h1>
    <p class="lead">${translate(invoice.project)} ${paymentBadge(invoice)}</p>
    ${figures({ Amount: formatMoney(invoice.amount), Hours: invoice.hours, Date: formatDate(invoice.date) })}
    <a class="back" href=${url('invoices')}>${translate('All invoices')}</a>`;
}
