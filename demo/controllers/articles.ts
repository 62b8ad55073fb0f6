import { html } from 'lit';
import {
  basePath,
  headLink,
  headMeta,
  headTitle,
  translate,
  url,
  type ActionResult,
  type Context,
} from 'lit-route-stack';
import { addPage } from 'lit-route-stack/navigation';
import { articlesIn, searchArticles } from '../data/articles.js';
import { articleList, articleToolbar, byline, pager } from '../views/article-list.js';
import { heading } from '../views/heading.js';

export function indexAction({
  params,
  location,
  url,
  headMeta,
  redirect,
  notFound,
}: Context<'articles'>): ActionResult {
  const { page, perPage } = params;
  if (page < 1 || perPage < 1) return notFound();
  const found = searchArticles(params);
  const pageCount = Math.max(1, Math.ceil(found.length / perPage));
  // A toolbar link keeps the page, which a narrower filter may not have.
  if (page > pageCount) return redirect(url('articles', { page: pageCount }, { reuse: true }));
  // A sorted or filtered list repeats the plain one, so it stays out of search engines and the sitemap.
  if (location.pathname !== url('articles', { page })) headMeta().setName('robots', 'noindex');

  return () => html`
    ${heading('Articles', 'Short reads on money and freelancing.')}
    ${articleToolbar(articlesIn(params.locale))}
    ${articleList(found.slice((page - 1) * perPage, page * perPage))}
    ${pager(pageCount)}`;
}

export function showAction(context: Context<'article'>): ActionResult {
  const { locale, slug } = context.params;
  const article = articlesIn(locale).find((each) => each.slug === slug);
  if (!article) return context.notFound();
  addPage(context, { label: article.title }, { parent: 'articles' });

  return () => {
    const canonical = url('article', { slug }, { absolute: true });
    return html`
      ${headTitle(article.title)}
      ${headMeta()
        .setName('description', article.summary)
        .setProperty('og:type', 'article')
        .setProperty('og:title', article.title)
        .setProperty('og:description', article.summary)
        .setProperty('og:url', canonical)}
      ${headLink({ rel: 'canonical', href: canonical }).appendStylesheet(basePath('styles/article.css'))}
      <article>
        <h1>${article.title}</h1>
        ${byline(article)}
        <p class="summary">${article.summary}</p>
        ${article.paragraphs.map((text) => html`<p>${text}</p>`)}
      </article>
      <route-link class="back" route="articles">${translate('All articles')}</route-link>`;
  };
}
