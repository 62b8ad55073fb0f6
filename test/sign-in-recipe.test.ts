// Runs the samples of docs/sign-in.md as they stand.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { HttpError } from 'lit-route-stack';
import { dispatch } from 'lit-route-stack/testing';
import { afterAll, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { root, samplesIn } from './markdown.js';

let folder, config, user;

beforeAll(async () => {
  mkdirSync(join(root, '.scratch'), { recursive: true });
  folder = mkdtempSync(join(root, '.scratch', 'sign-in-'));
  for (const { file, code } of samplesIn('docs/sign-in.md', 'ts')) writeFileSync(join(folder, basename(file)), code);
  ({ config } = await import(join(folder, 'config.ts')));
  vi.stubGlobal('fetch', async (_url, { method, body }) => {
    if (method !== 'GET') user = method === 'POST' && JSON.parse(body).password === 'right' ? 'Ada' : undefined;
    return user ? Response.json({ name: user }) : new Response(null, { status: 401 });
  });
});
beforeEach(() => void (user = undefined));
afterAll(() => rmSync(folder, { recursive: true }));

const signIn = (url, password = 'right') => dispatch(config, url, { form: { email: 'a@example.com', password } });

test('a visitor signs in, reaches the page that they wanted, and signs out', async () => {
  const wanted = '/account/orders?page=2&sort=new';
  const { redirect: signInUrl } = await dispatch(config, wanted);
  expect((await dispatch(config, signInUrl)).html).toContain('<h1>Sign in</h1>');
  expect((await signIn(signInUrl, 'wrong')).status).toBe(422);
  expect((await signIn(signInUrl)).redirect).toBe(wanted);
  expect((await dispatch(config, wanted)).html).toContain('Sign out');

  const { redirect, flash } = await dispatch(config, '/sign-in', { form: { _method: 'DELETE' } });
  expect([redirect, flash]).toEqual(['/', [{ type: 'info', text: 'You are signed out.' }]]);
  expect((await dispatch(config, wanted)).redirect).toBe(signInUrl);
});

test('the layout names the user', async () => {
  expect((await dispatch(config, '/')).html).toContain('Sign in</a>');
  user = 'Ada';
  expect((await dispatch(config, '/')).html).toMatch(/<nav>\s*Ada/);
});

test('a 401 leads a navigation to the sign-in page, and refuses a form', async () => {
  user = 'Ada';
  const expired = () => Promise.reject(new HttpError(401));
  const actions = async () => ({ accountAction: expired, removeAction: expired });
  const app = { ...config, controllers: { pages: actions, 'sign-in': actions } };
  expect((await dispatch(app, '/account')).redirect).toBe('/sign-in?next=%2Faccount');
  const { status, error } = await dispatch(app, '/sign-in', { form: { _method: 'DELETE' } });
  expect([status, error.messages['']]).toEqual([422, expect.stringContaining('signed out')]);
});

test('a form that is sent while signed out is refused, and goes through after a sign-in elsewhere', async () => {
  const session = config.services.session();
  const send = () => dispatch(config, '/account', { form: { text: 'draft' }, services: { session } });
  expect((await send()).error.messages['']).toContain('signed out');
  user = 'Ada';
  expect((await send()).status).toBe(200);
});

test.each([
  '',
  'https://other.example/',
  '//other.example',
  '/\\other.example',
  '/\t/other.example',
  'http://localhost.other.example/',
  'http://localhost@other.example/',
  'javascript:alert(1)',
  'blob:http://localhost/1',
  'http://[',
])('the return URL %j leads to the account', async (next) => {
  expect((await signIn(`/sign-in?next=${encodeURIComponent(next)}`)).redirect).toBe('/account');
});

test('a path that starts with two slashes stays on the site', async () => {
  const { redirect } = await signIn('/sign-in?next=/.//other.example');
  expect(new URL(redirect, 'http://localhost').host).toBe('localhost');
});
