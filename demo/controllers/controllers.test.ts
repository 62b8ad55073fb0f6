// These run on Node, with no browser: dispatch() takes the same config as createApp().
import { dispatch } from 'lit-route-stack/testing';
import { describe, expect, it } from 'vitest';
import { config } from '../config.js';

const headingsIn = (html) => [...html.matchAll(/<h2><a [^>]*>(.*?)<\/a>/g)].map(([, text]) => text);

describe('forecaster', () => {
  it.each([
    ['earnings', 'week', 5],
    ['earnings', 'year', 12],
    ['pipeline', 'quarter', 3],
  ])('charts the %s of a %s in %i bars', async (action, type, bars) => {
    const result = await dispatch(config, `/forecaster/${action}/next/${type}`);
    expect(result).toMatchObject({ status: 200, controller: 'forecaster', action, params: { period: 'next', type } });
    expect(result.html.match(/--share/g)).toHaveLength(bars);
  });
});

describe('articles', () => {
  it('filters, sorts and pages the list', async () => {
    const { html } = await dispatch(config, '/articles/status/published/page/2/perPage/2/sortBy/title/sortDir/asc');
    expect(headingsIn(html)).toEqual(['Count the hours you can bill', 'Price by the project']);
  });

  it('sends a page beyond the last to the last', async () => {
    expect((await dispatch(config, '/de/articles/page/9')).redirect).toBe('/de/articles/page/3');
  });

  it('gives an article its title and canonical link', async () => {
    const { title, head } = await dispatch(config, 'https://example.com/de/articles/chase-late-invoices');
    expect(title).toBe('Freundlich mahnen · Runway');
    expect(head).toContainEqual({
      tag: 'link',
      attributes: { rel: 'canonical', href: 'https://example.com/de/articles/chase-late-invoices' },
    });
  });
});

describe('contact', () => {
  const form = { name: 'The bakery', email: 'bakery@example.com', text: 'Please send us an offer.' };

  it('thanks for a good message', async () => {
    expect((await dispatch(config, '/contact', { form })).redirect).toBe('/contact/thanks');
  });

  it('names the field that is wrong', async () => {
    const { status, error } = await dispatch(config, '/contact', { form: { ...form, name: ' ' } });
    expect(status).toBe(422);
    expect(error.messages).toEqual({ name: 'Enter your name.' });
  });
});

describe('notes', () => {
  it('saves to the notebook', async () => {
    const notebook = { text: '' };
    const { redirect } = await dispatch(config, '/notes', { form: { text: 'Hello' }, services: { notebook } });
    expect(redirect).toBe('/notes');
    expect(notebook.text).toBe('Hello');
  });
});

describe('workspace', () => {
  it('answers every section and page with one action', async () => {
    const result = await dispatch(config, '/app/any/thing');
    expect(result).toMatchObject({ status: 200, action: 'index', params: { section: 'any', page: 'thing' } });
    expect(result.html).toContain('<workspace-shell');
  });
});

it.each([
  '/articles/no-such-article',
  '/articles/page/0',
  '/articles/perPage/0',
  '/invoices/1',
  '/forecaster/earnings/this/decade',
])('finds nothing at %s', async (path) => {
  expect(await dispatch(config, path)).toMatchObject({ status: 404, title: 'Page not found · Runway' });
});

it('takes a vote only by POST', async () => {
  expect((await dispatch(config, '/ideas/1/vote')).status).toBe(405);
});
