import { createApp, h } from 'vue';
import { createRouter, createWebHistory, RouterLink, RouterView } from 'vue-router';
import { fetchAuthor, fetchPost, fetchPosts } from '../shared/api.js';

const route = (path, component, load) => ({
  path,
  component,
  meta: { load },
  props: ({ meta }) => ({ data: meta.data }),
});

const router = createRouter({
  history: createWebHistory(),
  routes: [
    route(
      '/posts',
      () => import('./pages/posts.js'),
      () => fetchPosts(),
    ),
    route(
      '/posts/:id',
      () => import('./pages/post.js'),
      ({ id }) => fetchPost(id),
    ),
    route(
      '/authors/:id',
      () => import('./pages/author.js'),
      ({ id }) => fetchAuthor(id),
    ),
  ],
});

// The request starts before the component is fetched, and is awaited after that, so the two overlap.
router.beforeEach(({ meta, params }) => void (meta.loading = meta.load(params)));
router.beforeResolve(async ({ meta }) => void (meta.data = await meta.loading));
router.afterEach(({ meta: { data } }) => void (document.title = data.title ?? data.name ?? 'Posts'));

const nav = () =>
  h(
    'nav',
    h(RouterLink, { to: '/posts' }, () => 'All posts'),
  );
createApp({ render: () => [nav(), h('main', h(RouterView))] })
  .use(router)
  .mount(document.body.appendChild(document.createElement('div')));
