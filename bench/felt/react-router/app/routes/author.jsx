import { fetchAuthor } from '../../../shared/api.js';

export const clientLoader = ({ params, request }) => fetchAuthor(params.id, request.signal);

export default function Author({ loaderData: { name, paragraphs } }) {
  return (
    <>
      <title>{name}</title>
      <h1>{name}</h1>
      {paragraphs.map((text) => (
        <p key={text}>{text}</p>
      ))}
    </>
  );
}
