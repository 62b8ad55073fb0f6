// The floor for a deep link: one script that knows its page, and can show no other.
import { html, render } from 'lit';
import { fetchPost } from '../shared/api.js';

fetchPost(location.pathname.split('/').at(-1)).then(({ title, paragraphs }) => {
  document.title = title;
  render(
    html`<nav><a href="/posts">All posts</a></nav><main><h1>${title}</h1>${paragraphs.map((text) => html`<p>${text}</p>`)}</main>`,
    document.body,
  );
});
