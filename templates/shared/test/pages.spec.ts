import { dispatch } from 'lit-route-stack/testing';
import { expect, test } from 'vitest';
import { config } from '../src/config.js';

test('the list links to each post', async () => {
  const { html } = await dispatch(config, '/posts');
  expect(html).toContain('href="/posts/typed-links"');
});

test('a post has a title of its own', async () => {
  const { status, title } = await dispatch(config, '/posts/typed-links');
  expect(status).toBe(200);
  expect(title).toBe('Links are typed · My app');
});

test('an unknown post is a 404', async () => {
  const { status } = await dispatch(config, '/posts/nothing');
  expect(status).toBe(404);
});
