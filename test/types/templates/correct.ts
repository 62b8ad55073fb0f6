// lit-analyzer, in its strict mode, has nothing to say about these.
import { html } from 'lit';
import {
  basePath,
  bodyAttributes,
  cdn,
  cycle,
  flashMessenger,
  headLink,
  headMeta,
  headScript,
  headStyle,
  headTitle,
  hreflang,
  htmlAttributes,
  inlineScript,
  paginationControl,
  placeholder,
  routeLink,
  serverUrl,
  translate,
  url,
  webLink,
  type RouteName,
} from 'lit-route-stack';
import { confirmLeave, fieldError, routeForm } from 'lit-route-stack/forms';
import { breadcrumbs, menu } from 'lit-route-stack/navigation';

export const links = (name: RouteName, id: number, isOn: boolean) => html`
  <route-link route="home">Home</route-link>
  <route-link route=${name}>Any</route-link>
  <route-link .route=${name}>Any</route-link>
  <route-link .route=${null}>Here</route-link>
  <route-link route=${isOn ? 'home' : 'blog'}>Either</route-link>
  <route-link route="blog/post" .params=${{ id }} fragment="comments" preload="viewport">Post</route-link>
  <route-link route="account/profile" .params=${{ name: 'ann' }} ?replace=${isOn}>Ann</route-link>
  <route-link route="blog/post" params='{"id": 7}' query='{"page": 2}'>Post</route-link>
  <route-link route="blog" .query=${{ page: 2, tags: ['a', 'b'], draft: undefined }}>Next</route-link>
  <route-link .query=${new URLSearchParams()} reuse replace keep-scroll keep-focus>Clear</route-link>
  <route-link .query=${'page=2'} ?keep-scroll=${isOn} .keepFocus=${isOn} exact reset-scroll>Next</route-link>
  <a class="nav-link" href=${routeLink('blog/post', { id }, { exact: true })}>Post</a>
  <route-outlet></route-outlet>
`;

export const forms = () => html`
  <form method="post" action=${url('home')} ${routeForm()} ${confirmLeave('Leave?')}>${fieldError('name')}</form>
  <form ${routeForm({ stay: true, reset: true })} ${confirmLeave()}></form>
`;

export const attributes = () => html`
  <a href=${url('blog/post', { id: 7 })} title=${translate('Post')}>${translate('Post')}</a>
  <a href=${serverUrl()} .href=${url('home')} class=${cycle(['odd', 'even']).next()}></a>
  <p class="row ${cycle(['odd', 'even']).next()}"></p>
  <img alt="" src=${basePath('icon.svg')} srcset=${cdn('icon.svg')} />
`;

export const content = () => html`
  ${headTitle('Blog').setSeparator(' - ')} ${headMeta().setName('description', 'Posts')} ${headLink()} ${headScript()}
  ${headStyle()} ${inlineScript()} ${webLink()} ${hreflang(['en'])} ${htmlAttributes({ lang: 'en' })}
  ${bodyAttributes({ class: 'blog' })} ${placeholder('sidebar')} ${placeholder('sidebar').append('Related')} ${menu()}
  ${breadcrumbs()} ${flashMessenger().render()} ${paginationControl({ pageCount: 3 })}
`;
