import { createFileRoute } from '@tanstack/react-router';
import { fetchPost } from '../../../shared/api.js';

export const Route = createFileRoute('/posts/$id')({
  loader: ({ params, abortController }) => fetchPost(params.id, abortController.signal),
  head: ({ loaderData }) => ({ meta: [{ title: loaderData?.title }] }),
  component: Post,
});

function Post() {
  const { title, paragraphs } = Route.useLoaderData();
  return (
    <>
      <h1>{title}</h1>
      {paragraphs.map((text) => (
        <p key={text}>{text}</p>
      ))}
    </>
  );
}
