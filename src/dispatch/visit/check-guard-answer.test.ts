import { expect, test } from 'vitest';
import { takeWarnings } from '../../../test/fail-on-warning.js';
import { showing, testApp } from '../../../test/test-app.js';

const site = (guard?) =>
  testApp({
    routes: { home: { path: '/', defaults: { controller: 'home' }, guard } },
    controllers: { home: showing('home') },
  });

const mistakes = {
  redirect({ redirect }) {
    redirect('/sign-in');
  },
  async forward(context) {
    if (!(await context.query.has('user'))) context.forward('home');
  },
  notFound({ query, notFound }) {
    if (query.has('user')) return true;
    // Nobody (else)
    notFound();
  },
};

test.each(Object.entries(mistakes))('%s() with no return, in a guard and in a listener', async (name, guard) => {
  const listening = site();
  listening.app.on('route', guard);
  expect([await site(guard).text('/'), await listening.text('/')]).toEqual(['home', 'home']);
  const warning = expect.stringContaining(`called ${name}(), but let / through [unused-result]`);
  expect(takeWarnings()).toEqual(__DEV__ ? [warning, warning] : []);
});

const correct = {
  'made first, and returned only if need be'({ redirect, query }) {
    const toSignIn = redirect('/sign-in');
    return query.has('user') ? undefined : toSignIn;
  },
  'handed to a helper'({ redirect, query }) {
    const unless = (isAllowed, result) => (isAllowed ? undefined : result);
    return unless(query.has('user'), redirect('/sign-in'));
  },
  'beside a redirect() of something else'({ redirect, query }) {
    const analytics = { redirect: () => {} };
    analytics.redirect();
    return query.has('user') || redirect('/sign-in');
  },
};

test.each(Object.entries(correct))('a redirect that is %s draws no warning', async (_, guard) => {
  expect(await site(guard).text('/?user')).toBe('home');
  expect((await site(guard).open('/')).redirect).toBe('/sign-in');
  expect(takeWarnings()).toEqual([]);
});
