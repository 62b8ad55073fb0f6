import { html } from 'lit';
import { closeDialog, headTitle, translate, url, type ActionResult, type Context, type View } from 'lit-route-stack';
import { addPage } from 'lit-route-stack/navigation';
import { invoices, type Invoice } from '../data/invoices.js';
import { formatDate, formatMoney } from '../i18n/format.js';
import { figures } from '../views/figures.js';
import { heading } from '../views/heading.js';
import { invoiceList, paymentBadge } from '../views/invoice-list.js';

function details(invoice: Invoice): unknown {
  return html`
    <p class="lead">${translate(invoice.project)} ${paymentBadge(invoice)}</p>
    ${figures({ Amount: formatMoney(invoice.amount), Hours: invoice.hours, Date: formatDate(invoice.date) })}`;
}

// There is no scroll or focus code here: Back restores the position, and from a dialog the focus too.
export function indexAction(): View {
  return () => html`
    ${heading('Invoices', 'Scroll down, open one and go back: the list is where you left it.')}
    ${invoiceList(invoices, { hasPreviews: true })}`;
}

export function previewAction(context: Context<'invoices/preview'>): ActionResult {
  const invoice = invoices.find(({ id }) => id === context.params.id);
  if (!invoice) return context.notFound();
  const title = `${context.translate('Invoice')} ${invoice.id}`;
  context.headMeta().setName('robots', 'noindex');

  // After a deep link or a reload there is no list to open over, so the preview is an ordinary page.
  if (!context.isDialog) return showAction(context);

  return () => html`
    ${headTitle(title)}
    <header>
      <h2>${title}</h2>
      <button class="button" autofocus @click=${closeDialog}>${translate('Close')}</button>
    </header>
    ${details(invoice)}`;
}

export function showAction(context: Context<'invoices/show' | 'invoices/preview'>): ActionResult {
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
