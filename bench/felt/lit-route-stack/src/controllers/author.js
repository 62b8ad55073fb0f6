import { html } from 'lit';
import { headTitle } from 'lit-route-stack';

export function indexAction({ loaded }) {
  return () => {
    const { name, paragraphs } = loaded('author');
    return html`${headTitle(name)}<h1>${name}</h1>${paragraphs.map((text) => html`<p>${text}</p>`)}`;
  };
}
