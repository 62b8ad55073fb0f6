import { HttpError } from 'lit-route-stack';
import type { Locale } from '../i18n/locales.js';

export interface Idea {
  readonly id: number;
  readonly title: string;
  readonly text: string;
  readonly votes: number;
  readonly hasVoted: boolean;
}

export interface Comment {
  readonly author: string;
  readonly text: string;
}

interface Query<Data> {
  readonly queryKey: readonly unknown[];
  readonly queryFn: (context: { signal: AbortSignal }) => Promise<Data>;
}

async function request<Data>(method: string, path: string, signal?: AbortSignal): Promise<Data> {
  const url = `/api/ideas${path}`;
  // No server is listening while the site is prerendered, so there the back end is called directly.
  const response = import.meta.env.SSR
    ? (await import('../api/answer.js')).answer(method, url)
    : await fetch(url, { method, signal });
  if (!response.ok) throw new HttpError(response.status);
  return response.json();
}

function queryFor<Data>(path: string, locale: Locale): Query<Data> {
  return {
    queryKey: ['ideas', path, locale],
    queryFn: ({ signal }) => request('GET', `${path}?locale=${locale}`, signal),
  };
}

export const ideasQuery = (locale: Locale): Query<Idea[]> => queryFor('', locale);
export const ideaQuery = (id: number, locale: Locale): Query<Idea> => queryFor(`/${id}`, locale);
export const commentsQuery = (id: number, locale: Locale): Query<Comment[]> => queryFor(`/${id}/comments`, locale);

export function setVote(id: number, isOn: boolean): Promise<Idea> {
  return request(isOn ? 'PUT' : 'DELETE', `/${id}/vote`);
}
