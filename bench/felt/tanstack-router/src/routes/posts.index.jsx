import { createFileRoute, Link } from '@tanstack/react-router';
import { fetchPosts } from '../../../shared/api.js';

export const Route = createFileRoute('/posts/')({
  loader: ({ abortController }) => fetchPosts(abortController.signal),
  head: () => ({ meta: [{ title: 'Posts' }] }),
  component: Posts,
});

function Posts() {
  return (
    <>
      <h1>Posts</h1>
      <ul>
        {Route.useLoaderData().map(({ id, title, author }) => (
          <li key={id}>
            <Link to="/posts/$id" params={{ id }}>
              {title}
            </Link>{' '}
            by{' '}
            <Link to="/authors/$id" params={{ id: author.id }}>
              {author.name}
            </Link>
          </li>
        ))}
      </ul>
    </>
  );
}
