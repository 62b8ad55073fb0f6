import type { RouteParams } from 'lit-route-stack';
import type { Locale } from '../i18n/locales.js';
import stored from './articles.json';

export interface Article {
  readonly slug: string;
  readonly date: string;
  readonly status: string;
  readonly title: string;
  readonly summary: string;
  readonly paragraphs: readonly string[];
}

export function articlesIn(locale: Locale): Article[] {
  return stored.map(({ slug, date, status, ...texts }) => ({ slug, date, status, ...texts[locale] }));
}

export function searchArticles({ locale, status, letter, sortBy, sortDir }: RouteParams<'articles'>): Article[] {
  return articlesIn(locale)
    .filter((article) => (status === 'all' || article.status === status) && article.title.startsWith(letter ?? ''))
    .sort((a, b) => a[sortBy].localeCompare(b[sortBy], locale) * (sortDir === 'asc' ? 1 : -1));
}
