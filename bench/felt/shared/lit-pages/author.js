import { html } from 'lit';

export default ({ name: title, paragraphs }) => ({
  title,
  content: html`<h1>${title}</h1>${paragraphs.map((text) => html`<p>${text}</p>`)}`,
});
