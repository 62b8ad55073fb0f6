import { html } from 'lit';
import { flashMessenger } from 'lit-route-stack';
import { dispatch } from 'lit-route-stack/testing';
import { expect, it } from 'vitest';
import { elementsOf, serveActions } from './server-app.js';

const actions = {
  list: () => html`<h1>List</h1>`,
  hop: ({ redirect }) => redirect('/list'),
  save(context) {
    for (const text of context.form.getAll('text')) flashMessenger(context).addSuccessMessage(text);
  },
};
const layout = (content) => html`${flashMessenger().render()}${content}`;
const { ask, handler, errors } = serveActions(actions, {}, { layout });

const save = (...texts) =>
  ask('/save', {
    method: 'POST',
    body: new URLSearchParams(texts.map((text) => ['text', text])),
    headers: { referer: 'http://localhost/hop?page=2' },
  });
const cookieOf = ({ headers }) => headers['set-cookie'].split(';')[0];
const messagesIn = ({ body }) =>
  elementsOf(body)
    .filter((element) => element['data-flash'])
    .map(({ text }) => text);
const show = (cookie, headers) => ask('/list', { headers: { cookie: `other=1; ${cookie}`, ...headers } });

it('carries a message through redirects to the next page, as text, and then ends it', async () => {
  const text = '<img src=x> Zoë 🎉; a=b\nc';
  const saved = await save(text);
  expect([saved.status, saved.headers.location]).toEqual([303, '/hop?page=2']);
  expect(saved.headers['set-cookie']).toMatch(/^route-flash=[\w+/=]+; Max-Age=60; Path=\/; HttpOnly; SameSite=Lax$/);

  const shown = await show(cookieOf(await ask('/hop', { headers: { cookie: cookieOf(saved) } })));
  expect(messagesIn(shown)).toEqual([text]);
  expect(shown.headers).toMatchObject({
    'cache-control': 'no-store',
    'set-cookie': expect.stringMatching(/^route-flash=; Max-Age=0/),
  });
  expect((await ask('/list')).headers).not.toHaveProperty('set-cookie');
});

it('marks the cookie Secure on https', async () => {
  const response = await handler(
    new Request('https://localhost/save', { method: 'POST', body: new URLSearchParams('text=a') }),
  );
  expect(response.headers.get('set-cookie')).toMatch(/; Secure$/);
});

it('keeps the cookie small: the oldest messages go first, and then the end of the last', async () => {
  const many = await save(...Array.from({ length: 50 }, (_, index) => `${index} ${'x'.repeat(400)}`));
  const long = await save('🎉'.repeat(50_000));
  for (const answer of [many, long]) expect(answer.headers['set-cookie'].length).toBeLessThan(2200);
  expect(messagesIn(await show(cookieOf(many))).map((text) => parseInt(text))).toEqual([47, 48, 49]);
  expect(messagesIn(await show(cookieOf(long)))).toEqual([expect.stringMatching(/^(🎉){300,}…$/u)]);
});

it.each([
  '',
  '%',
  'AAAA',
  '/w==',
  btoa('null'),
  btoa('[1]'),
  btoa('[["bold","a"]]'),
  btoa('[["info",{}]]'),
  btoa(`[["info","${'a'.repeat(3000)}"]]`),
])('ignores a damaged cookie (%#)', async (value) => {
  const shown = await show(`route-flash=${value}`);
  expect([shown.status, messagesIn(shown), errors]).toEqual([200, [], []]);
});

it.each([{ 'sec-purpose': 'prefetch' }, { 'sec-fetch-dest': 'image' }])('keeps a message from %j', async (headers) => {
  const shown = await show(cookieOf(await save('Saved')), headers);
  expect([messagesIn(shown), shown.headers['set-cookie']]).toEqual([[], undefined]);
});

it('gives a test the messages, and leads an action that returns nothing to a page', async () => {
  const config = {
    routes: { save: { path: '/save', method: 'POST', defaults: { controller: 'pages', action: 'save' } } },
    controllers: { pages: async () => ({ saveAction: actions.save }) },
  };
  const { status, redirect, flash } = await dispatch(config, '/save', { form: { text: 'a\r\nb' } });
  expect([status, redirect, flash]).toEqual([303, '/', [{ type: 'success', text: 'a\nb' }]]);
});
