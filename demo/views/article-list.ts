import { html, nothing } from 'lit';
import { paginationControl, translate, url } from 'lit-route-stack';
import type { Article } from '../data/articles.js';
import { formatDate } from '../i18n/format.js';
import { switcher } from './switcher.js';

export function byline({ date, status }: Article): unknown {
  return html`
    <p class="byline">
      <time datetime=${date}>${formatDate(date)}</time>
      ${status === 'draft' ? html`<span class="badge warning">${translate('Draft')}</span>` : nothing}
    </p>`;
}

export function articleToolbar(all: readonly Article[]): unknown {
  const letters = [...new Set(all.map(({ title }) => title.charAt(0)))].sort();
  return html`
    <div class="toolbar">
      ${switcher('Status', 'status', [
        ['all', 'All'],
        ['published', 'Published'],
        ['draft', 'Draft'],
      ])}
      ${switcher('Sort by', 'sortBy', [
        ['date', 'Date'],
        ['title', 'Title'],
      ])}
      ${switcher('Order', 'sortDir', [
        ['asc', 'Ascending'],
        ['desc', 'Descending'],
      ])}
      ${switcher('Letter', 'letter', [[null, 'All'], ...letters.map((letter) => [letter, letter] as const)])}
    </div>`;
}

export function articleList(articles: readonly Article[]): unknown {
  if (!articles.length) return html`<p class="card">${translate('No article matches these filters.')}</p>`;
  return html`
    <ul class="cards wide">
      ${articles.map(
        (article) => html`
          <li class="card">
            <h2><a href=${url('article', { slug: article.slug })}>${article.title}</a></h2>
            <p>${article.summary}</p>
            ${byline(article)}
          </li>`,
      )}
    </ul>`;
}

export function pager(pageCount: number): unknown {
  return html`
    <div class="toolbar pager">
      ${switcher('Per page', 'perPage', [
        [4, '4'],
        [10, '10'],
      ])}
      ${paginationControl({ pageCount, pageRange: 3 })}
    </div>`;
}
