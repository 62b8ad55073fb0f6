import { Link } from 'react-router';
import { fetchPosts } from '../../../shared/api.js';

export const clientLoader = ({ request }) => fetchPosts(request.signal);

export default function Posts({ loaderData }) {
  return (
    <>
      <title>Posts</title>
      <h1>Posts</h1>
      <ul>
        {loaderData.map(({ id, title, author }) => (
          <li key={id}>
            <Link to={`/posts/${id}`} prefetch="intent">
              {title}
            </Link>{' '}
            by{' '}
            <Link to={`/authors/${author.id}`} prefetch="intent">
              {author.name}
            </Link>
          </li>
        ))}
      </ul>
    </>
  );
}
