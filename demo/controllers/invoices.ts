import { html } from 'lit';
import { headTitle, translate, url, type ActionResult, type Context, type View } from 'lit-route-stack';
import { addPage } from 'lit-route-stack/navigation';
import { invoices, type Invoice } from '../data/invoices.js';
import { formatDate, formatMoney } from '../i18n/format.js';
import { routeDialog } from '../views/dialog.js';
import { figures } from '../views/figures.js';
import { heading } from '../views/heading.js';
import { invoiceList, paymentBadge } from '../views/invoice-list.js';

// The list and the preview share this template, so Lit keeps the list in place under the dialog.
function listPage(dialog?: unknown): unknown {
  return html`
    ${heading('Invoices', 'Scroll down, open one and go back: the list is where you left it.')}
    ${invoiceList(invoices, { hasPreviews: true })}
    ${dialog}`;
}

function details(invoice: Invoice): unknown {
  return html`
    <p class="lead">${translate(invoice.project)} ${paymentBadge(invoice)}</p>
    ${figures({ Amount: formatMoney(invoice.amount), Hours: invoice.hours, Date: formatDate(invoice.date) })}`;
}

// There is no scroll or focus code here: Back restores the position, and from a dialog the focus too.
export function indexAction(): View {
  return () => listPage();
}

export function previewAction(context: Context<'invoices/preview'>): ActionResult {
  const invoice = invoices.find(({ id }) => id === context.params.id);
  if (!invoice) return context.notFound();
  const title = `${context.translate('Invoice')} ${invoice.id}`;
  context.headTitle(title);
  context.headMeta().setName('robots', 'noindex');

  return () => listPage(routeDialog(title, details(invoice), url('invoices')));
}

export function showAction(context: Context<'invoices/show'>): ActionResult {
  const invoice = invoices.find(({ id }) => id === context.params.id);
  if (!invoice) return context.notFound();
  const title = `${context.translate('Invoice')} ${invoice.id}`;
  addPage(context, { label: title });

  return () => html`
    ${headTitle(title)}
    <h1>${title}</h1>
    ${details(invoice)}
    <a class="back" href=${url('invoices')}>${translate('All invoices')}</a>`;
}
