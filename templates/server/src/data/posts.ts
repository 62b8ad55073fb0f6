import { isServer } from 'lit';
import { HttpError } from 'lit-route-stack';
import type { Post } from './post.js';

/** The server reads the database itself. The browser asks the server. */
export async function getPosts(signal?: AbortSignal): Promise<Post[]> {
  if (isServer) {
    const { findPosts } = await import('./database.server.js');
    return findPosts();
  }
  const response = await fetch(`${import.meta.env.BASE_URL}api/posts`, { signal });
  if (!response.ok) throw new HttpError(response.status);
  return response.json();
}
