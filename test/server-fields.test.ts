// Forms with JavaScript off: the state that fields are served in, and the form that a refusal comes back to.
import { html, LitElement, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { map } from 'lit/directives/map.js';
import { repeat } from 'lit/directives/repeat.js';
import { placeholder } from 'lit-route-stack';
import { FormError } from 'lit-route-stack/forms';
import { describe, expect, it } from 'vitest';
import { elementsOf, serveActions } from './server-app.js';

async function served(view) {
  const { ask, errors } = serveActions(
    { show: () => view },
    {},
    { layout: (content) => [placeholder('top'), content] },
  );
  const { body } = await ask('/show');
  expect(errors).toEqual([]);
  return /<route-outlet>([^]*)<\/route-outlet>/.exec(body)[1];
}

describe('a bound property', () => {
  const area = (text) => html`<textarea .value=${text}></textarea>`;
  const plans = (plan) => html`<select .value=${plan}><option>a</option><option value="b">B</option></select>`;
  const box = (isOn) => html`<input .checked=${isOn} />`;

  it.each([
    [area('\n</textarea>"&amp;'), '<textarea>\n\n&lt;/textarea&gt;"&amp;amp;</textarea>'],
    [area(live('Live')), '<textarea>Live</textarea>'],
    [area(null), '<textarea></textarea>'],
    [html`<textarea a=${1} .value="(${2} &amp; ${3})" b>Old</textarea>`, '<textarea a="1" b="">(2 &amp; 3)</textarea>'],
    [plans('b'), '<select><option>a</option><option value="b" selected="">B</option></select>'],
    [
      html`<select .selectedIndex=${1}>${[1, 2].map((n) => html`<option ?selected=${n === 1}>${n}</option>`)}</select>`,
      '<select><option>1</option><option selected="">2</option></select>',
    ],
    ...[0, '', NaN, null, undefined, false, nothing, live(0)].map((value) => [box(value), '<input>']),
    ...[true, 1, '0', 'false'].map((value) => [box(value), '<input checked="true">']),
    [html`<input .value=${null} .readOnly=${0} .defaultChecked=${1} />`, '<input value="" checked="">'],
    [html`<input .valueAsNumber=${0} type="number" />`, '<input type="number" value="0">'],
    [html`<input type="date" .valueAsDate=${new Date('2026-05-01')} />`, '<input type="date" value="2026-05-01">'],
  ])('is served as markup (%#)', async (template, markup) => {
    expect(await served(() => template)).toBe(markup);
  });

  it('leaves a select blank when no option has its value', async () => {
    const options = elementsOf(await served(() => plans('gone'))).filter((element) => 'selected' in element);
    expect(options).toMatchObject([{ disabled: '', hidden: '', text: '' }]);
  });

  it('is found in lists, directives, regions and elements, whose own properties stay as they are', async () => {
    const given = [area('Given')];
    customElements.define(
      'field-box',
      class extends LitElement {
        render() {
          return html`${this.items === given && this.hidden === 0 ? this.items : 'Changed'}`;
        }
      },
    );
    const markup = await served(
      () => html`${placeholder('top').append(area('Region'))}${map(['Map'], area)}${repeat(['Repeat'], area)}
        ${guard([], () => guard([], () => new Set([area('Set')])))}<field-box .items=${given} .hidden=${0}></field-box>`,
    );
    const texts = elementsOf(markup).flatMap(({ tag, text }) => (tag === 'textarea' ? text : []));
    expect(texts).toEqual(['Region', 'Map', 'Repeat', 'Set', 'Given']);
    expect(markup).not.toContain('hidden');
  });
});

describe('a refused form', () => {
  /** Posts to a page with this view, and gives the elements of the answer. */
  async function refused(view, body) {
    const { ask } = serveActions({ page: ({ method }) => (method === 'GET' ? view : new FormError({ '': 'No' })) });
    return elementsOf((await ask('/page', { method: 'POST', body: new URLSearchParams(body) })).body);
  }
  const pair = (first, second) =>
    html`<form method="post"><input name="email" id="first" />${first}</form>
      <form method="post"><input name="email" id="second" />${second}</form>`;
  const button = (value) => html`<button name="do" value=${value}></button>`;
  const name = html`<input name="name" />`;

  it.each([
    ['second', pair('', name), 'name='],
    ['second', pair(name, ''), ''],
    ['first', pair(name, ''), 'name='],
    ['second', pair(button('in'), button('up')), 'do=up'],
    ['second', pair(button('in'), html`<button></button>`), ''],
    ['second', pair('', html`<input type="checkbox" name="terms" />`), 'terms=on'],
    ['second', pair(name, html`<fieldset disabled>${name}</fieldset>`), ''],
    ['second', pair(...[1, 2].map((id) => html`<input type="hidden" name="id" value=${id} />`)), 'id=2'],
  ])('comes back in the %s form (%#)', async (id, view, rest) => {
    const elements = await refused(view, `email=a&${rest}`);
    expect(elements.filter(({ value }) => value === 'a')).toMatchObject([{ id }]);
  });

  it('has every field refilled that belongs to it, and no other', async () => {
    const view = html`<input name="a" form="f" id="before" />
      <form id="f" method="post">
        <input name="a" type="hidden" value="fixed" /><input name="a" form="other" id="foreign" />
        <fieldset disabled><legend><input name="a" id="legend" /></legend><input type="checkbox" name="c" checked /></fieldset>
        <select name="s"><option>1</option><option>2</option></select>
        <select name="s"><option>1</option><option>2</option></select>
      </form>
      <textarea name="a" form="f" .value=${'Stored'}></textarea><button form="f"></button>`;
    const elements = await refused(view, 'a=one&a=fixed&a=two&s=2&s=1&a=three');
    const valueOf = (id) => elements.find((element) => element.id === id).value;
    expect(['before', 'foreign', 'legend'].map(valueOf)).toEqual(['one', undefined, 'two']);
    expect(elements.find(({ tag }) => tag === 'textarea').text).toBe('three');
    expect(elements.find(({ name }) => name === 'c').checked).toBe('');
    expect(elements.filter((element) => 'selected' in element).map(({ text }) => text)).toEqual(['2', '1']);
  });
});
