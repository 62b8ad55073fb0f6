import { html } from 'lit';
import type { View } from 'lit-route-stack';
import { invoices, type Invoice } from '../../data/invoices.js';
import { formatMoney } from '../../i18n/format.js';
import { figures } from '../../views/figures.js';
import { heading } from '../../views/heading.js';
import { invoiceList } from '../../views/invoice-list.js';

const unpaid = invoices.filter(({ isPaid }) => !isPaid);
const totalOf = (list: readonly Invoice[]): string => formatMoney(list.reduce((sum, { amount }) => sum + amount, 0));

export function indexAction(): View {
  return () => html`
    ${heading('Overview', 'You are signed in until you sign out or reload.')}
    ${figures({ Invoices: invoices.length, Total: totalOf(invoices), Unpaid: totalOf(unpaid) })}`;
}

export function unpaidAction(): View {
  return () => html`${heading('Unpaid invoices', 'Sent, and still waiting.')}${invoiceList(unpaid)}`;
}

export function brokenAction(): never {
  throw new Error('This action fails on purpose, to show the error view inside its layouts.');
}
