import { html } from 'lit';
import { headTitle } from 'lit-route-stack';

export function indexAction({ loaded }) {
  return () => {
    const { title, paragraphs } = loaded('post');
    return html`${headTitle(title)}<h1>${title}</h1>${paragraphs.map((text) => html`<p>${text}</p>`)}`;
  };
}
