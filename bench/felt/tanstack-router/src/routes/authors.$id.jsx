import { createFileRoute } from '@tanstack/react-router';
import { fetchAuthor } from '../../../shared/api.js';

export const Route = createFileRoute('/authors/$id')({
  loader: ({ params, abortController }) => fetchAuthor(params.id, abortController.signal),
  head: ({ loaderData }) => ({ meta: [{ title: loaderData?.name }] }),
  component: Author,
});

function Author() {
  const { name, paragraphs } = Route.useLoaderData();
  return (
    <>
      <h1>{name}</h1>
      {paragraphs.map((text) => (
        <p key={text}>{text}</p>
      ))}
    </>
  );
}
