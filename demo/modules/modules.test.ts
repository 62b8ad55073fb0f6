import { dispatch } from 'lit-route-stack/testing';
import { expect, it } from 'vitest';
import { config } from '../config.js';

it('turns a visitor away from the admin pages', async () => {
  expect((await dispatch(config, '/de/admin/unpaid')).redirect).toBe('/de/sign-in?next=%2Fde%2Fadmin%2Funpaid');
});

it('shows them in their own layout once signed in', async () => {
  const result = await dispatch(config, '/admin', { services: { session: { isSignedIn: true } } });
  expect(result).toMatchObject({ status: 200, module: 'admin', title: 'Overview · Admin · Runway' });
  expect(result.html).toContain('class="admin-bar"');
});

it('signs in and out', async () => {
  const session = { isSignedIn: false };
  const post = (form) => dispatch(config, '/sign-in', { form, services: { session } });
  expect((await post({})).redirect).toBe('/admin');
  expect(session.isSignedIn).toBe(true);
  expect((await post({ _method: 'DELETE' })).redirect).toBe('/');
  expect(session.isSignedIn).toBe(false);
});

it('never leads out of the app after a sign-in', async () => {
  expect((await dispatch(config, '/sign-in?next=//example.com', { form: {} })).redirect).toBe('/admin');
});
