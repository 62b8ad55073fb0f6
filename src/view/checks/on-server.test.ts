import { html } from 'lit';
import { expect, test } from 'vitest';
import { takeWarnings } from '../../../test/fail-on-warning.js';
import { currentRoute, headTitle } from '../../index.js';
import { dispatch } from '../../testing/index.js';

test("of a server's concurrent requests, only the one with a slip warns", async () => {
  const ids = ['1', 'slip', '3'];
  const waiting = [];
  async function indexAction() {
    await new Promise((open) => waiting.push(open) === ids.length && waiting.forEach((each) => each()));
    const id = currentRoute().getParam('id');
    if (id === 'slip') headTitle('lost');
    return html`${headTitle(id)}`;
  }
  const config = {
    routes: { post: { path: '/:id', defaults: { controller: 'post' } } },
    controllers: { post: async () => ({ indexAction }) },
  };
  const pages = await Promise.all(ids.map((id) => dispatch(config, `/${id}`)));
  expect(pages.map(({ title }) => title)).toEqual(ids);
  expect(takeWarnings()).toEqual(__DEV__ ? [expect.stringContaining('called for /slip is in no template')] : []);
});
