// What users' tests do with an app, run against each DOM that Vitest offers.
import { html, LitElement } from 'lit';
import { createApp, currentRoute, headMeta, headTitle, memoryHistory, url } from 'lit-route-stack';
import { confirmLeave, fieldError, FormError, routeForm } from 'lit-route-stack/forms';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

class PostPager extends LitElement {
  render() {
    const id = Number(currentRoute(this).getParam('id'));
    return html`<a href=${url('post', { id: id + 1 })}>After ${id}</a>`;
  }
}

const home = () => html`
  ${headTitle('Home')}
  <h1>Home</h1>
  <a id="plain" href=${url('post', { id: 1 })}>First</a>
  <route-link route="post" .params=${{ id: 2 }} preload="viewport">Second</route-link>
  <a id="fragment" href=${url('post', { id: 3 }, { fragment: '1.notes' })}>Notes</a>
  <form id="search" action=${url('search')} ${routeForm()}><input name="q" value="lit" /><button>Search</button></form>
  <form id="comment" method="post" action=${url('home')} ${routeForm()} ${confirmLeave()}>
    <input name="text" />${fieldError('text')}<button name="intent" value="send">Send</button>
  </form>
`;

const site = {
  homeAction: () => home,
  postAction:
    ({ params }) =>
    () =>
      html`${headTitle(`Post ${params.id}`)}${headMeta().setName('description', 'A post')}
      <h1>Post ${params.id}</h1><p id="1.notes">Notes</p>`,
  searchAction:
    ({ query }) =>
    () =>
      html`<h1>Results for ${query.get('q')}</h1>`,
  commentAction({ form, redirect, url }) {
    if (!form.get('text')) throw new FormError({ text: 'Say something' });
    return redirect(url('search', {}, { query: { q: `${form.get('intent')} ${form.get('text')}` } }));
  },
  brokenAction() {
    throw new Error('Out of order');
  },
};

const route = (path, action, more) => ({ path, defaults: { controller: 'site', action }, ...more });
const config = {
  routes: {
    home: route('/', 'home', { actions: { POST: 'comment' } }),
    post: route('/posts/:id', 'post'),
    search: route('/search', 'search'),
    broken: route('/broken', 'broken'),
  },
  controllers: { site: async () => site },
};

const find = (selector) => document.querySelector(selector);
const shows = (heading) =>
  vi.waitFor(() => expect(find('h1')?.textContent).toBe(heading), { interval: 5, timeout: 10_000 });

export function domSuite() {
  customElements.define('post-pager', PostPager);
  let app;
  let errors;
  const nodeWarning = vi.fn();
  const start = (options) => (app = createApp({ ...config, ...options })).start();
  const takeErrors = () => errors.splice(0).map((error) => error.code ?? error.message);

  beforeEach(() => {
    errors = [];
    process.on('warning', nodeWarning);
    vi.spyOn(console, 'error').mockImplementation((error) => errors.push(error));
    history.replaceState(null, '', '/');
    document.body.innerHTML = '<route-outlet></route-outlet>';
  });
  afterEach(() => {
    app.stop();
    vi.restoreAllMocks();
    process.off('warning', nodeWarning);
    expect(errors).toEqual([]);
    expect(nodeWarning).not.toHaveBeenCalled();
  });

  describe.each([
    ['the default history', () => undefined],
    ['memoryHistory()', () => memoryHistory()],
  ])('with %s', (_, makeHistory) => {
    const isInMemory = !!makeHistory();
    beforeEach(async () => {
      expect(await start({ history: makeHistory() })).toEqual({ status: 'done' });
    });

    test('an app starts, navigates, goes back and stops', async () => {
      expect([find('h1').textContent, document.title]).toEqual(['Home', 'Home']);
      expect(await app.navigate('/posts/7')).toEqual({ status: 'done' });
      expect([find('h1').textContent, document.title]).toEqual(['Post 7', 'Post 7']);
      expect(find('meta[name=description]').content).toBe('A post');
      expect(document.activeElement).toBe(find('h1'));
      expect(location.pathname).toBe(isInMemory ? '/' : '/posts/7');
      app.go(-1);
      await shows('Home');
      app.go(1);
      await shows('Post 7');
      expect(await app.refresh()).toEqual({ status: 'done' });
      app.stop();
      expect([document.body.textContent, find('meta[name=description]')]).toEqual(['', null]);
    });

    test('links are followed', async () => {
      find('#plain').click();
      await shows('Post 1');
      await app.navigate('/');
      const anchor = find('route-link').shadowRoot.querySelector('a');
      expect(anchor.getAttribute('href')).toBe('/posts/2');
      anchor.click();
      await shows('Post 2');
      await app.navigate('/');
      find('#fragment').click();
      await vi.waitFor(() => expect(document.activeElement.id).toBe('1.notes'), { timeout: 10_000 });
    });

    test('forms are sent', async () => {
      find('#search button').click();
      await shows('Results for lit');
      await app.navigate('/');
      find('#comment button').click();
      await vi.waitFor(() => expect(find('.field-error').textContent).toBe('Say something'), { timeout: 10_000 });
      find('#comment input').value = 'hello';
      find('#comment button').click();
      await shows('Results for send hello');
    });

    test('errors are shown', async () => {
      expect(await app.navigate('/broken')).toMatchObject({ status: 'failed', error: { message: 'Out of order' } });
      expect(takeErrors()).toEqual(['Out of order']);
      expect(find('h1').textContent).toMatch(/wrong/);
      expect(await app.navigate('/nowhere')).toMatchObject({ status: 'failed', error: { status: 404 } });
      expect(find('h1').textContent).toMatch(/not found/i);
    });

    test('an element follows the route', async () => {
      await app.navigate('/posts/7');
      const pager = document.body.appendChild(document.createElement('post-pager'));
      await pager.updateComplete;
      const anchor = pager.shadowRoot.querySelector('a');
      expect([anchor.textContent, anchor.getAttribute('href')]).toEqual(['After 7', '/posts/8']);
      anchor.click();
      await shows('Post 8');
      await pager.updateComplete;
      expect(anchor.textContent).toBe('After 8');
    });

    test('a stopped app hears no click', async () => {
      app.stop();
      document.body.innerHTML = '<a href="/posts/1">First</a>';
      let wasTaken;
      addEventListener('click', (event) => ((wasTaken = event.defaultPrevented), event.preventDefault()), {
        once: true,
      });
      find('a').click();
      expect(wasTaken).toBe(false);
    });
  });

  test('an embedded app needs no outlet', async () => {
    const root = document.body.appendChild(document.createElement('div'));
    await start({ root, history: memoryHistory('/posts/4') });
    expect(root.querySelector('h1').textContent).toBe('Post 4');
  });

  test.each(['pushState', 'replaceState'])('a %s that throws fails the navigation once', async (method) => {
    await start();
    const write = vi.spyOn(history, method).mockImplementation(() => {
      throw new Error('No room');
    });
    const result = await app.navigate('/posts/1', { replace: method === 'replaceState' });
    expect(result).toMatchObject({ status: 'failed', error: { code: 'history-failed' } });
    expect([takeErrors(), write.mock.calls.length, find('h1').textContent]).toEqual([['history-failed'], 1, 'Home']);
    write.mockRestore();
    expect(await app.navigate('/posts/2')).toEqual({ status: 'done' });
  });

  test('a scroller that throws is reported once, and the page is shown', async () => {
    let isBroken = false;
    await start({ scrollContainer: () => (isBroken ? JSON.parse('no scroller') : null) });
    isBroken = true;
    expect(await app.navigate('/posts/1')).toEqual({ status: 'done' });
    expect([takeErrors(), find('h1').textContent]).toEqual([['arrival-failed'], 'Post 1']);
  });
}
