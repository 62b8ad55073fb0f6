// The back end of the ideas board. Votes last until the server stops.
import stored from './ideas.json' with { type: 'json' };

const ideas = stored.map((idea) => ({ ...idea, hasVoted: false }));

function describe({ id, votes, hasVoted, ...texts }: (typeof ideas)[number], locale: 'en' | 'de'): object {
  return { id, votes: votes + Number(hasVoted), hasVoted, ...texts[locale] };
}

/** Answers `/api/ideas`, `/api/ideas/:id`, its `/comments`, and PUT or DELETE of its `/vote`. */
export function answer(method: string, url: string): Response {
  const { pathname, searchParams } = new URL(url, 'http://localhost');
  const locale = searchParams.get('locale') === 'de' ? 'de' : 'en';
  const [id, ...rest] = pathname.split('/').slice(3);
  const idea = ideas.find((each) => String(each.id) === id);
  const request = `${method} /${rest.join('/')}`;

  if (id === undefined && method === 'GET') return Response.json(ideas.map((each) => describe(each, locale)));
  if (idea && request === 'GET /') return Response.json(describe(idea, locale));
  if (idea && request === 'GET /comments')
    return Response.json(idea.comments.map((comment) => ({ author: comment.author, text: comment[locale] })));
  if (idea && (request === 'PUT /vote' || request === 'DELETE /vote')) {
    idea.hasVoted = method === 'PUT';
    return Response.json(describe(idea, locale));
  }
  return Response.json({ error: 'Not found' }, { status: 404 });
}
