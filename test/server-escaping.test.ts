import { html } from 'lit';
import { bodyAttributes, headLink, headMeta, headScript, headStyle, headTitle, htmlAttributes } from 'lit-route-stack';
import { describe, expect, it } from 'vitest';
import { elementsOf, serveActions } from './server-app.js';

describe("users' text stays text", () => {
  async function pageWith(text) {
    const page = () => () => html`
      ${headTitle(text)} ${htmlAttributes({ title: text })} ${bodyAttributes({ 'data-text': text })}
      ${headMeta().setName('note', text).setHttpEquiv('refresh', `9; url=/?${text}`)}
      ${headLink({ rel: 'author', href: '/a', title: text })}
      ${headScript().appendJsonLd({ text })} ${headStyle(`a::after { content: ${JSON.stringify(text)} }`)}
      <p title=${text}>${text}</p><pre>${text}</pre><input .value=${text} />
      <route-link route="page" .params=${{ action: 'a' }} .query=${{ text }}>${text}</route-link>
      <route-link route="page" reuse><b>${text}</b></route-link>`;
    return (await serveActions({ page }).ask('/page')).body;
  }

  it.each([
    `"double" 'single' &amp; $& $1`,
    '"><img src=x onerror=alert(1)>',
    '</title><img src=x onerror=alert(1)>',
    '</script><script>alert(1)</script>',
    '<!--<script>',
    '</style></noscript></template><img src=x onerror=alert(1)>',
    '\n<!--lit-part--> Grüße 🙂',
  ])('%j', async (text) => {
    const [body, plain] = [await pageWith(text), await pageWith('plain')];
    for (const scriptingEnabled of [true, false]) {
      const shapeOf = (markup) => elementsOf(markup, { scriptingEnabled }).map((each) => [each.tag, Object.keys(each)]);
      expect(shapeOf(body)).toEqual(shapeOf(plain));
    }
    const first = (key, value) => elementsOf(body).find((element) => element[key] === value);
    expect(first('tag', 'title').text).toBe(`${text} - Site`);
    expect(JSON.parse(first('type', 'application/ld+json').text)).toEqual({ text });
    const copies = [first('name', 'note').content, first('tag', 'html').title, first('tag', 'input').value];
    expect([...copies, ...['p', 'pre', 'a'].map((tag) => first('tag', tag).text)]).toEqual(Array(6).fill(text));
  });
});
