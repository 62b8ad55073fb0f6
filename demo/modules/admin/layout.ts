import { html } from 'lit';
import { headMeta, headTitle, translate, url } from 'lit-route-stack';
import { routeForm } from 'lit-route-stack/forms';

/** It nests inside the app's layout. */
export function layout(content: unknown): unknown {
  return html`
    ${headTitle('Admin')}
    ${headMeta().setName('robots', 'noindex')}
    <div class="admin-bar">
      <nav aria-label=${translate('Admin')}>
        <route-link route="admin">${translate('Overview')}</route-link>
        <route-link route="admin/unpaid">${translate('Unpaid invoices')}</route-link>
        <route-link route="admin/broken">${translate('Broken page')}</route-link>
      </nav>
      <form method="post" action=${url('sign-in')} ${routeForm()}>
        <button name="_method" value="DELETE">${translate('Sign out')}</button>
      </form>
    </div>
    ${content}`;
}
