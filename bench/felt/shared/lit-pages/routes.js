// The pages of the two other Lit routers. Each fetches its code and its data at the same time.
import { fetchAuthor, fetchPost, fetchPosts } from '../api.js';

async function open(code, data) {
  const [{ default: page }, answer] = await Promise.all([code, data]);
  const { title, content } = page(answer);
  document.title = title;
  return content;
}

export const routes = {
  '/posts': () => open(import('./posts.js'), fetchPosts()),
  '/posts/:id': ({ id }) => open(import('./post.js'), fetchPost(id)),
  '/authors/:id': ({ id }) => open(import('./author.js'), fetchAuthor(id)),
};
