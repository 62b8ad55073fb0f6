// Only the server has this file, so it can hold a database connection or a secret key.
import type { Post } from './post.js';

const posts: Post[] = [
  {
    slug: 'typed-links',
    title: 'Links are typed',
    summary: 'The compiler knows every route.',
    text: 'Misspell the name of a route in src/layout.ts, and both your editor and the build will say so.',
  },
  {
    slug: 'from-the-server',
    title: 'Rendered on the server',
    summary: 'This page works before any script has arrived.',
    text: 'Reload this page and view its source. The text is there, and the browser does not fetch it again.',
  },
];

export async function findPosts(): Promise<Post[]> {
  return posts;
}
