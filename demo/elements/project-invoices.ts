import { html, type PropertyDeclarations } from 'lit';
import { headTitle } from 'lit-route-stack';
import { invoices } from '../data/invoices.js';
import { projects, type ProjectSlug } from '../data/projects.js';
import { formatMoney } from '../i18n/format.js';
import { figures } from '../views/figures.js';
import { invoiceList } from '../views/invoice-list.js';
import { LightElement } from './light-element.js';

export class ProjectInvoices extends LightElement {
  static override properties: PropertyDeclarations = { slug: {} };

  declare slug: ProjectSlug;

  protected override render(): unknown {
    const own = invoices.filter(({ project }) => project === projects[this.slug].name);
    const total = (field: 'amount' | 'hours'): number => own.reduce((sum, invoice) => sum + invoice[field], 0);
    return html`
      ${headTitle('Invoices')}
      ${figures({ Amount: formatMoney(total('amount')), Hours: total('hours') })}
      ${invoiceList(own)}`;
  }
}

if (!customElements.get('project-invoices')) customElements.define('project-invoices', ProjectInvoices);
