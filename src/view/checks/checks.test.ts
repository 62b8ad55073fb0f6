// @vitest-environment jsdom
import { html, LitElement } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { afterEach, describe, expect, test } from 'vitest';
import { takeWarnings } from '../../../test/fail-on-warning.js';
import { createApp, currentRoute, headLink, headMeta, headTitle, htmlAttributes, memoryHistory } from '../../index.js';
import { pairs, placeholder, url } from '../../index.js';

const tick = () => new Promise((done) => setTimeout(done));

/** Production must say nothing. */
async function expectWarnings(...texts) {
  await tick();
  const warnings = takeWarnings().filter((text) => !text.includes('Lit is in dev mode'));
  expect(warnings).toEqual(__DEV__ ? texts.map((text) => expect.stringContaining(text)) : []);
}

let app;
afterEach(() => app?.stop());

/** Starts at /en, and then goes to a page that this action serves. */
async function visit(pageAction, { to = '/en/page', ...config } = {}) {
  document.body.innerHTML = '<route-outlet></route-outlet>';
  app = createApp({
    history: memoryHistory('/en'),
    routes: {
      home: { path: '/:locale', defaults: { controller: 'site' } },
      page: { path: '/:locale/page', defaults: { controller: 'site', action: 'page' } },
    },
    controllers: { site: async () => ({ indexAction: () => () => 'home', pageAction }) },
    ...config,
  });
  await app.start();
  return app.navigate(to);
}

let count = 0;
function elementWith(render) {
  customElements.define(
    `test-${++count}`,
    class extends LitElement {
      render = render;
    },
  );
  return document.createElement(`test-${count}`);
}

describe('a head helper as a statement', () => {
  test.each([
    ['an action', () => (headTitle('a'), () => 'page'), '(title)'],
    ['an action with a bare template', () => (headMeta().setName('a', 'b'), html`${headTitle('a')}`), '(meta)'],
    [
      'an action that has waited',
      async function pageAction() {
        await tick();
        headLink({ rel: 'a', href: '/' });
        return () => 'page';
      },
      '(link)',
    ],
    ['a view', () => () => (htmlAttributes({ lang: 'en' }), 'page'), 'called for /en/page'],
    ['a view, for a region', () => () => (placeholder('side').append('a'), 'page'), '(placeholder side)'],
    ['an element', () => () => elementWith(() => void headTitle('a')), 'called by an element'],
  ])('warns in %s', async (_, action, text) => {
    await visit(action);
    await expectWarnings(text);
  });

  test('warns in a layout, and names the fix', async () => {
    await visit(() => () => 'page', {
      layout: (content, { match }) => (match.name === 'page' && headTitle('a'), content),
    });
    await expectWarnings("context.headTitle('Home')");
  });

  test('is not seen in any right use', async () => {
    await visit(async function pageAction(context) {
      context.headTitle('context');
      const early = headTitle('early');
      await tick();
      document.body.append(elementWith(() => html`${headTitle('meanwhile')}`));
      await tick();
      return () => html`${early}${[html`${keyed(1, headTitle('deep'))}`]}${placeholder('a').set(headTitle('in'))}
        <p .later=${{ content: html`${headTitle('property')}` }}>${headTitle('read').renderTitle()}</p>`;
    });
    await expectWarnings();
  });

  test('is not seen in the bare template of an action that was overtaken', async () => {
    const gates = [];
    const first = visit(async function pageAction() {
      await new Promise((open) => gates.push(open));
      return html`${headTitle('a')}`;
    });
    await expect.poll(() => gates.length).toBe(1);
    const second = app.navigate('/de/page');
    await expect.poll(() => gates.length).toBe(2);
    for (const open of gates) open();
    expect([await first, await second]).toEqual([{ status: 'superseded' }, { status: 'done' }]);
    await expectWarnings();
  });
});

describe('an imported helper that reads the route in an action', () => {
  test.each([
    ['at once', () => (currentRoute().getRoute(), currentRoute().getParams(), () => 'page'), 'currentRoute()'],
    [
      'after an await',
      async function pageAction() {
        await tick();
        currentRoute().is('page');
        return () => 'page';
      },
      'currentRoute()',
    ],
    ['through url(null)', () => html`${url(null)}`, 'url()'],
  ])('warns once, %s', async (_, action, helper) => {
    await visit(action);
    await expectWarnings(`The action of /en/page uses the imported ${helper}`);
  });

  test('warns of a sticky parameter only where it changes', async () => {
    await visit(() => html`${url('home')}`, { stickyParams: ['locale'] });
    await expectWarnings();
    await app.navigate('/de/page');
    await expectWarnings('[stale-route]');
  });

  test('is not seen in what runs while the action waits, or in its view', async () => {
    const read = [];
    await visit(async function pageAction(context) {
      const route = currentRoute();
      const element = elementWith(() => void read.push(currentRoute().getRoute()));
      await document.body.appendChild(element).updateComplete;
      await new Promise((done) => setTimeout(() => done(read.push(currentRoute().getRoute()))));
      read.push(context.currentRoute().getRoute());
      return () => read.push(route.getRoute());
    });
    expect(read).toEqual(['home', 'home', 'page', 'page']);
    await expectWarnings();
  });
});

describe('a placeholder', () => {
  const layout = (content) => html`${content}${placeholder('sidebar')}${placeholder('tab1')}`;
  const filling =
    (...names) =>
    () =>
    () =>
      names.map((name) => placeholder(name).append(name));

  test('warns once of a misspelt name', async () => {
    await visit(filling('sidbar'), { layout });
    await app.reload();
    await expectWarnings('"sidbar" has content, but no region [unknown-placeholder]\nDid you mean "sidebar"?');
  });

  test('may be filled where the layout has no such region', async () => {
    await visit(filling('toolbar-top', 'tab2', 'sidebar', 'sidebars'), { layout });
    await expectWarnings();
  });
});

describe('the config', () => {
  const routes = { home: { path: '/:locale', defaults: { theme: 'dark' } } };
  test.each([
    [{ stickyParams: ['locael'] }, ['Did you mean "locale"?']],
    [{ stickyParams: ['lang'] }, ['stickyParams has "lang", which no route has']],
    [{ stickyParams: ['locale', 'theme', 'site'], defaultParams: { site: 1 } }, []],
    [{ stickyParams: ['tenant'], onBootstrap() {} }, []],
    [{ stickyParams: ['tenant'], routes: { any: { path: pairs() } } }, []],
    [{ root: null }, ['The root is null, not an element']],
    [{ root: undefined }, []],
  ])('%o', async (config, texts) => {
    (app = createApp({ routes, ...config, history: memoryHistory('/none/such') })).start();
    app.stop();
    await expectWarnings(...texts);
  });

  test.runIf(__DEV__)('refuses a selector as the root', () => {
    expect(() => createApp({ root: '#app' })).toThrow('The root is the text "#app", not an element [bad-root]');
  });
});
