import type { Post } from './post.js';

const posts: Post[] = [
  {
    slug: 'typed-links',
    title: 'Links are typed',
    summary: 'The compiler knows every route.',
    text: 'Misspell the name of a route in src/layout.ts, and both your editor and the build will say so.',
  },
  {
    slug: 'titles',
    title: 'Each page has a title',
    summary: 'Any template can set the title and the meta tags.',
    text: 'Look at the tab of your browser. This page gave the first half of the title, and the layout gave the rest.',
  },
];

/** Fetch from your own API here. Pass the signal to `fetch`, so that the request ends when the user moves on. */
export async function getPosts(_signal?: AbortSignal): Promise<Post[]> {
  return posts;
}
