// A browser posts a form with no action to the address of its page, together with any `_method` in that address.
import { html } from 'lit';
import { FormError } from 'lit-route-stack/forms';
import { expect, it } from 'vitest';
import { elementsOf, serveActions } from './server-app.js';

const editor = () => html`
  <form method="post"><input name="title" /></form>
  <form method="post" action="/post/7?_method=delete"><input name="reason" /></form>
  <form method="post" action="/send"><input name="email" /></form>`;

const { ask } = serveActions({
  post: ({ method }) => (method === 'DELETE' ? new FormError({ reason: 'Say why' }) : editor),
  send: () => new FormError({ email: 'Wrong' }),
  anchored: () => html`<form method="post" action="#comments"></form>`,
  button: () => html`<form method="post" action="/send"><button formaction="">Save</button></form>`,
  plain: () => html`<form method="post" action="/send"></form>`,
});

/** Where a browser would send each form of the answer to a POST. */
async function targetsAfterPost(path, fields) {
  const headers = { referer: 'http://localhost/post/7' };
  const { body } = await ask(path, { method: 'POST', body: new URLSearchParams(fields), headers });
  const forms = elementsOf(body).filter(({ tag }) => tag === 'form');
  return forms.map(({ action = '' }) =>
    new URL(action, `http://localhost${path}`).href.replace('http://localhost', ''),
  );
}

it.each(['/post/7', '/anchored', '/button'])('a link to %s cannot turn a Save into a Delete', async (path) => {
  const { status, headers } = await ask(`${path}?tab=2&_method=delete`);
  expect([status, headers.location]).toEqual([302, `${path}?tab=2`]);
});

it.each(['/plain?_method=delete', '/post/7?_method=other'])('%s is harmless, and is served as it is', async (path) => {
  expect((await ask(path)).status).toBe(200);
});

it.each([
  ['a refused Delete', '/post/7?_method=delete', { reason: '' }],
  ['a refused form with another URL', '/send', { email: '' }],
  ['a view that an action returns', '/post/7?_method=put', { title: '' }],
])('after %s, a form with no action still posts to its own page', async (_, path, fields) => {
  expect(await targetsAfterPost(path, fields)).toEqual(['/post/7', '/post/7?_method=delete', '/send']);
});
