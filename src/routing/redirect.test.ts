import { expect, it } from 'vitest';
import { testApp } from '../../test/test-app.js';

const post = { path: '/posts/:id[/:tab]', constraints: { id: Number } };

it.each([
  ['post', '/posts/7?x=1#part', 301],
  [{ route: 'post', params: { tab: 'talk' }, status: 302 }, '/posts/7/talk?x=1#part', 302],
  [{ route: 'post', params: { id: 1 } }, '/posts/1?x=1#part', 301],
])('a route with the redirect %j carries its parameters, query and fragment to %s', async (redirect, url, status) => {
  const { open } = testApp({ routes: { post, old: { path: '/old/:id', redirect } } });
  expect(await open('/old/7?x=1#part')).toMatchObject({ redirect: url, status });
});
