import { html } from 'lit';
import { fieldError, FormError, routeForm } from 'lit-route-stack/forms';
import { expect, it } from 'vitest';
import { elementsOf, serveActions } from './server-app.js';

const actions = {
  contact: () => () => html`
    <form method="post" action="/send" ${routeForm()}>
      <input name="email" />${fieldError('email')} <input name="secret" type="password" />
      <input name="news" type="checkbox" checked /> <textarea name="text"></textarea>
      <select name="topic"><option>a</option><option>b</option></select>
    </form>`,
  send: ({ form, redirect }) =>
    form.get('email') === 'a@example.com' ? redirect('/contact?sent') : new FormError({ email: 'Wrong', '': 'Again' }),
  order: ({ method }) =>
    method === 'GET'
      ? html`<form method="post">
          <label>City: * <select name="address.city"><option>Ulm</option></select></label>
          <label for="qty">Amount</label><input id="qty" name="items[0].qty" />${fieldError('items')}
          <fieldset><legend>Size</legend><label><input type="radio" name="size" />S</label><input type="radio" name="size" /></fieldset>
        </form>`
      : new FormError({ 'address.city': 'Far', 'items[0].qty': 'Few', size: 'Pick' }),
  file: ({ form }) =>
    html`<p>${JSON.stringify([form.get('a') instanceof File, form.get('a').name, form.get('a').size, form.get('b')])}</p>`,
  json: ({ form }) => html`<p>${JSON.stringify([...form])}</p>`,
  echo: ({ method, form }) => html`<p>${method} ${form.get('a').name ?? form.get('a')}</p>`,
};
const { ask } = serveActions(actions, { maxFormBytes: 1000 });
const post = (path, fields, headers) => ask(path, { method: 'POST', body: new URLSearchParams(fields), headers });

it('redirects with 303 after a form', async () => {
  const { status, headers } = await post('/send', { email: 'a@example.com' });
  expect([status, headers.location]).toEqual([303, '/contact?sent']);
});

it('reads _method and uploads, and leaves the app out of the answer', async () => {
  const body = new FormData();
  body.append('a', new File(['text'], 'a.txt'));
  expect((await ask('/echo', { method: 'POST', body })).body).toContain('<p>POST a.txt</p>');
  const answer = await post('/echo', { a: 'ü', _method: 'delete' });
  expect(answer.body).toContain('<p>DELETE ü</p>');
  expect(answer.body).not.toContain('main.js');
});

it('shows a refused form again with its input and messages, time after time', async () => {
  const text = '\n"></textarea><img src=x onerror=alert(1)>';
  const fields = { email: text.trim(), secret: 'hunter2', text, topic: 'b' };
  const first = await post('/send', fields, { referer: 'http://localhost/contact' });
  const elements = elementsOf(first.body);
  const field = (name) => elements.find((element) => element.name === name);
  expect(first.status).toBe(422);
  expect(field('email')).toMatchObject({ value: text.trim(), 'aria-invalid': 'true' });
  expect([field('text').text, field('news').checked, field('secret').value]).toEqual([text, undefined, undefined]);
  expect(elements.filter((element) => 'selected' in element)).toMatchObject([{ text: 'b' }]);
  expect(elements.filter((element) => element.class === 'field-error').map(({ text }) => text)).toEqual([
    'Wrong',
    'Again',
  ]);

  const second = await post('/send', { ...fields, _page: field('_page').value }, { referer: 'http://localhost/send' });
  expect(second.body).toBe(first.body);
});

it("lists the messages when the form's page is unknown", async () => {
  const { status, body } = await post('/send', {}, { referer: 'https://other.example/contact' });
  expect([status, body]).toEqual([422, expect.stringContaining('<li>email: Wrong</li>')]);
});

it.each([
  [403, { headers: { 'sec-fetch-site': 'cross-site' } }],
  [403, { headers: { origin: 'https://other.example' } }],
  [415, { headers: { 'content-type': 'application/json' }, body: '{}' }],
  [400, { headers: { 'content-type': 'multipart/form-data; boundary=a' }, body: 'junk' }],
])('answers %i to %j', async (status, init) => {
  expect((await ask('/echo', { method: 'POST', ...init })).status).toBe(status);
});

it('stops reading an endless body at the limit, which it names', async () => {
  let sent = 0;
  const body = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(((sent += 100), 100))) });
  expect(await ask('/echo', { method: 'POST', body, duplex: 'half' })).toMatchObject({
    status: 413,
    body: 'The form is larger than 1000 bytes\n',
  });
  expect(sent).toBeLessThan(2000);
});

it('puts a message in the nearest place, under its label', async () => {
  const elements = elementsOf((await post('/order', {})).body);
  const [items, general] = elements.filter((element) => element.class === 'field-error');
  expect([items.text, general.text]).toEqual(['Amount: Few', 'City: Far Size: Pick']);
  expect(elements.find(({ id }) => id === 'qty')['aria-describedby']).toBe(items.id);
});

const sendRaw = (type, body) => ask('/json', { method: 'POST', headers: { 'content-type': type }, body });
const URL_ENCODED = 'application/x-www-form-urlencoded';

it.each([
  [URL_ENCODED, 'a=%C3%BC%0D%0Ay&b='],
  [URL_ENCODED, '\ufeffa=ü%0Dy&b=\r\n'],
  ['text/plain', 'a=ü\r\ny\r\nb=\r\n'],
])('reads %s %j', async (type, body) => {
  const { text } = elementsOf((await sendRaw(type, body)).body).find(({ tag }) => tag === 'p');
  expect(JSON.parse(text)).toEqual([
    ['a', 'ü\ny'],
    ['b', ''],
  ]);
});

it.each([
  [400, URL_ENCODED, 'a=%FC'],
  [400, URL_ENCODED, Buffer.from('a=ü', 'latin1')],
  [400, URL_ENCODED, Buffer.from('a=b', 'utf16le')],
  [
    400,
    'multipart/form-data; boundary=a',
    Buffer.from('--a\r\nContent-Disposition: form-data; name="a"\r\n\r\nü\r\n--a--\r\n', 'latin1'),
  ],
  [415, 'text/plain', '{"a":"b=c"}'],
])('answers %i to a body that it would misread (%#)', async (status, type, body) => {
  expect((await sendRaw(type, body)).status).toBe(status);
});

it('gives an empty file input and line ends as the browser has them', async () => {
  const part = (rest) => `--x\r\nContent-Disposition: form-data; name=${rest}\r\n`;
  const body = `${part('"a"; filename=""\r\nContent-Type: application/octet-stream\r\n\r\n')}${part('"b"\r\n\r\n1\r\n2')}--x--\r\n`;
  const answer = await ask('/file', {
    method: 'POST',
    headers: { 'content-type': 'multipart/form-data; boundary=x' },
    body,
  });
  expect(JSON.parse(elementsOf(answer.body).find(({ tag }) => tag === 'p').text)).toEqual([true, '', 0, '1\n2']);
});
