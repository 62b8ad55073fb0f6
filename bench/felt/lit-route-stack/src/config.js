/* global FETCHES_EARLY */
import { html } from 'lit';
import { defineRoutes, routeLink } from 'lit-route-stack';
import { modules, read } from '#data';
import { fetchAuthor, fetchPost, fetchPosts } from '../../shared/api.js';

const postsQuery = { queryKey: ['posts'], queryFn: ({ signal }) => fetchPosts(signal) };
const postQuery = (id) => ({ queryKey: ['post', id], queryFn: ({ signal }) => fetchPost(id, signal) });
const authorQuery = (id) => ({ queryKey: ['author', id], queryFn: ({ signal }) => fetchAuthor(id, signal) });

const early = (url) => (FETCHES_EARLY ? [url] : []);

export const config = {
  routes: defineRoutes({
    home: { path: '/', redirect: 'posts' },
    posts: {
      path: '/posts',
      defaults: { controller: 'posts' },
      fetchEarly: early('/api/posts'),
      load: (context) => read(context, postsQuery),
      loadEarly: true,
    },
    post: {
      path: '/posts/:id',
      defaults: { controller: 'post' },
      fetchEarly: early('/api/posts/:id'),
      load: (context) => read(context, postQuery(context.params.id)),
      loadEarly: true,
    },
    author: {
      path: '/authors/:id',
      defaults: { controller: 'author' },
      fetchEarly: early('/api/authors/:id'),
      load: (context) => read(context, authorQuery(context.params.id)),
      loadEarly: true,
    },
  }),
  controllers: {
    posts: () => import('./controllers/posts.js'),
    post: () => import('./controllers/post.js'),
    author: () => import('./controllers/author.js'),
  },
  modules,
  layout: (content) => html`<nav><a href=${routeLink('posts')}>All posts</a></nav><main>${content}</main>`,
};
