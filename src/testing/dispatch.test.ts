import { html, LitElement } from 'lit';
import { describe, expect, it } from 'vitest';
import { FormError } from '../forms/index.js';
import { currentRoute, defineModule, headLink, headMeta, headTitle, HttpError, placeholder, url } from '../index.js';
import { dispatch } from './index.js';

const blog = defineModule({
  name: 'blog',
  routes: {
    post: { path: '/blog/:id', constraints: { id: Number }, defaults: { controller: 'blog', action: 'show' } },
  },
  services: { posts: () => ({ titleOf: (id) => `Post ${id}` }) },
  controllers: {
    blog: async () => ({
      showAction:
        ({ params, service }) =>
        () => {
          const title = service('posts').titleOf(params.id);
          return html`${headTitle(title)}${headMeta().setName('description', 'About it')}${headLink({ rel: 'canonical', href: url('post', params, { absolute: true }) })}<h1>${title}</h1>`;
        },
    }),
  },
});

const appWith = (indexAction, more = {}) => ({
  modules: [blog],
  routes: { home: { path: '/', defaults: { controller: 'home' } } },
  controllers: { home: async () => ({ indexAction }) },
  layout: (content) => html`${headTitle('Site').setSeparator(' - ')}<main>${content}</main>`,
  ...more,
});
const config = appWith(() => () => 'Home');

describe('dispatch', () => {
  it('tells the route, the head and the markup', async () => {
    expect(await dispatch(config, '/blog/7')).toEqual({
      status: 200,
      route: 'post',
      module: 'blog',
      controller: 'blog',
      action: 'show',
      params: { id: 7, module: 'blog', controller: 'blog', action: 'show' },
      title: 'Post 7 - Site',
      head: [
        { tag: 'meta', attributes: { name: 'description', content: 'About it' } },
        { tag: 'link', attributes: { rel: 'canonical', href: 'http://localhost/blog/7' } },
      ],
      html: '<main><h1>Post 7</h1></main>',
    });
  });

  it('takes the origin from a full URL', async () => {
    const { head } = await dispatch(config, 'https://example.com/blog/7');
    expect(head[1].attributes.href).toBe('https://example.com/blog/7');
  });

  it("replaces a module's service for one call only", async () => {
    const services = { posts: { titleOf: () => '<Fake>' } };
    expect((await dispatch(config, '/blog/7', { services })).html).toContain('<h1>&lt;Fake&gt;</h1>');
    expect((await dispatch(config, '/blog/7')).html).toContain('Post 7');
  });

  it('refuses a misspelt service, a URL that is none, and a form with GET', async () => {
    await expect(dispatch(config, '/', { services: { post: {} } })).rejects.toThrow(/"post".*posts/);
    await expect(dispatch(config, 'blog/7')).rejects.toThrow('starts with /');
    await expect(dispatch(config, '/', { method: 'get', form: {} })).rejects.toThrow('query');
  });

  it.each([
    [{ tag: ['a', 'b'], count: 2 }, 'POST a,b 2'],
    [new URLSearchParams('tag=a&_method=delete&count=1'), 'DELETE a 1'],
  ])('submits a form and gives the redirect', async (form, seen) => {
    let received;
    const app = appWith(({ method, form, redirect }) => {
      received = `${method} ${form.getAll('tag')} ${form.get('count')}`;
      return redirect('/blog/1?sent');
    });
    expect(await dispatch(app, '/', { form })).toMatchObject({ status: 303, redirect: '/blog/1?sent', html: '' });
    expect(received).toBe(seen);
  });

  it('gives a refused form its messages', async () => {
    const app = appWith(() => new FormError({ email: 'Taken' }));
    const result = await dispatch(app, '/', { form: {} });
    expect(result).toMatchObject({ status: 422, error: { messages: { email: 'Taken' } } });
    expect(result.html).toContain('<li>email: Taken</li>');
  });

  it('gives the status and the error of a failure', async () => {
    expect(await dispatch(config, '/none')).toMatchObject({ status: 404, error: { reason: 'no-route' } });
    expect(
      (
        await dispatch(
          appWith(() => new HttpError(409)),
          '/',
        )
      ).status,
    ).toBe(409);
    const error = new Error('Boom');
    expect(
      await dispatch(
        appWith(() => Promise.reject(error)),
        '/',
      ),
    ).toMatchObject({ status: 500, error });
  });

  it('names the target of a forward, under the route that matched', async () => {
    const app = appWith(({ forward }) => forward('blog', { action: 'show', id: 3 }));
    expect(await dispatch(app, '/')).toMatchObject({ route: 'home', controller: 'blog', title: 'Post 3 - Site' });
  });

  it('says so when a module needs a browser', async () => {
    const { error } = await dispatch({ ...config, controllers: { home: async () => window.name } }, '/');
    expect(error.code).toBe('browser-only');
    expect(error.message).toMatch(/controller "home".*window is not defined.*needs a browser/);
  });

  it("ranks a layout's elements after the view's, wherever they stand", async () => {
    customElements.define(
      'titled-box',
      class extends LitElement {
        render() {
          return html`${headTitle(`${this.getAttribute('text')} ${currentRoute().getRoute()}`)}`;
        }
      },
    );
    const app = appWith(() => () => html`<titled-box text="view"></titled-box>`, {
      layout: (content) => html`<titled-box text="frame"></titled-box>${headTitle('Site').setSeparator('|')}${content}`,
    });
    expect((await dispatch(app, '/')).title).toBe('view home|Site|frame home');
  });

  it('fills a region that comes before the view', async () => {
    const app = appWith(() => () => html`${placeholder('side').append('Related')}Text`, {
      layout: (content) => html`<aside>${placeholder('side')}</aside>${content}`,
    });
    expect((await dispatch(app, '/')).html).toBe('<aside>Related</aside>Text');
  });
});
