import { findPosts } from './data/database.server.js';

export async function postsAction(): Promise<Response> {
  return Response.json(await findPosts());
}
