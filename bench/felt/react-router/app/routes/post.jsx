import { fetchPost } from '../../../shared/api.js';

export const clientLoader = ({ params, request }) => fetchPost(params.id, request.signal);

export default function Post({ loaderData: { title, paragraphs } }) {
  return (
    <>
      <title>{title}</title>
      <h1>{title}</h1>
      {paragraphs.map((text) => (
        <p key={text}>{text}</p>
      ))}
    </>
  );
}
