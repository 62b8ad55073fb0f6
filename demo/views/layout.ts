import { html } from 'lit';
import {
  basePath,
  currentRoute,
  flashMessenger,
  headMeta,
  headTitle,
  hreflang,
  htmlAttributes,
  translate,
  url,
  type Context,
} from 'lit-route-stack';
import { breadcrumbs, menu } from 'lit-route-stack/navigation';
import { locales } from '../i18n/locales.js';

function languageLink(locale: string): unknown {
  const [other, name] = locale === 'de' ? (['en', 'English'] as const) : (['de', 'Deutsch'] as const);
  // An unknown URL has no twin in the other language.
  const href = currentRoute().getRoute()
    ? url(null, { locale: other }, { reuse: true })
    : url('home', { locale: other });
  return html`<a class="language" href=${href} lang=${other} hreflang=${other}>${name}</a>`;
}

export function layout(content: unknown, context: Context): unknown {
  const locale = String(context.getParam('locale', 'en'));
  return html`
    ${htmlAttributes({ lang: locale })}
    ${hreflang(locales)}
    ${headTitle('Runway').setSeparator(' · ')}
    ${headMeta().setName('description', translate('A forecaster for freelancers, and the demo of lit-route-stack.'))}
    <div class="app">
      <header class="sidebar">
        <a class="skip" href="#main">${translate('Skip to content')}</a>
        <a class="brand" href=${url('home')}><img src=${basePath('icon.svg')} alt="" width="28" height="28" />Runway</a>
        ${languageLink(locale)}
        ${menu({ maxDepth: 0 })}
      </header>
      <main id="main">
        ${breadcrumbs({ jsonLd: true })}
        ${flashMessenger().render()}
        ${content}
      </main>
      <footer>${translate('A demo of lit-route-stack. All data is made up.')}</footer>
    </div>`;
}
