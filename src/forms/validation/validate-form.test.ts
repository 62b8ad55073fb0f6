import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { formDataOf } from '../form-values.js';
import { FormError, validateForm } from '../index.js';

/** The values, or the messages; and how often the schema ran. */
async function check(schema, query, options) {
  const validate = vi.fn(schema['~standard'].validate);
  const counted = { '~standard': { jsonSchema: schema['~standard'].jsonSchema, validate } };
  const form = formDataOf(typeof query === 'string' ? new URLSearchParams(query) : query);
  const result = await validateForm(counted, form, options).catch((error) => error.messages ?? Promise.reject(error));
  return [result, validate.mock.calls.length];
}
const nested = { nested: true };

describe('a schema that describes itself runs once', () => {
  const tags = z.array(z.string());

  test.each([
    ['plain', z.object({ tags })],
    ['optional and nullable', z.object({ tags: tags.nullish() })],
    ['by reference', z.object({ tags: tags.meta({ id: 'Tags' }) })],
    ['with a catch', z.object({ tags: tags.catch([]) })],
    ['beside types that JSON lacks', z.object({ tags, on: z.coerce.date().optional(), file: z.file().optional() })],
    ['in a union', z.union([z.object({ tags }), z.object({ other: z.string() })])],
    ['ArkType', type({ tags: 'string[]', 'file?': 'File', 'on?': 'Date' }).narrow(() => true)],
  ])('one box is a list: %s', async (_, schema) => {
    expect(await check(schema, 'tags=a')).toEqual([{ tags: ['a'] }, 1]);
  });

  test('one box gets the message of its list', async () => {
    expect(await check(z.object({ tags: tags.min(3, 'Pick three') }), 'tags=a')).toEqual([{ tags: 'Pick three' }, 1]);
    expect(await check(type({ tags: 'string[]>=3', size: '"s"|"m"' }), 'tags=a&size=x')).toEqual([
      { tags: expect.stringContaining('at least'), size: expect.any(String) },
      1,
    ]);
  });

  test('a refused text is never offered as a list', async () => {
    const schema = z
      .object({
        name: z.string().refine(async () => false, 'Taken'),
        code: z.preprocess((text) => text.trim(), z.string().min(3, 'Short')),
      })
      .refine(() => false, 'Whole');
    expect(await check(schema, 'name=a&code=b')).toEqual([{ name: 'Taken', code: 'Short', '': 'Whole' }, 1]);
  });

  test('an async check of Zod calls its server once', async () => {
    const isFree = vi.fn(async (name) => name !== 'taken');
    const schema = z.object({ name: z.string().refine(isFree, 'Taken'), tags });
    expect(await validateForm(schema, formDataOf({ name: 'a', tags: 'b' }))).toEqual({ name: 'a', tags: ['b'] });
    await expect(validateForm(schema, formDataOf({ name: 'taken', tags: 'b' }))).rejects.toMatchObject({
      messages: { name: 'Taken' },
    });
    expect(isFree).toHaveBeenCalledTimes(2);
  });

  test('a preprocess that makes a list is given the text', async () => {
    const schema = z.object({ tags: z.preprocess((text) => text.split(','), tags.min(2, 'Two')).optional() });
    expect(await check(schema, 'tags=a,b')).toEqual([{ tags: ['a', 'b'] }, 1]);
    expect((await check(schema, 'tags=a'))[0]).toEqual({ tags: 'Two' });
  });
});

test('lists tells for any other schema, and gives an empty list for no box', async () => {
  const schema = v.object({
    tags: v.pipe(v.array(v.string()), v.minLength(3, 'Pick three')),
    name: v.pipe(v.string(), v.nonEmpty('Say')),
  });
  for (const query of ['tags=a&name=', 'name='])
    expect(await check(schema, query, { lists: ['tags'] })).toEqual([{ tags: 'Pick three', name: 'Say' }, 1]);
});

describe('nested names', () => {
  const orders = {
    zod: z.object({
      address: z.object({ city: z.string().min(1, 'City'), zip: z.string('Zip') }),
      items: z.array(z.object({ qty: z.string().min(1, 'Qty'), sizes: z.array(z.string().max(1, 'Size')) })),
    }),
    valibot: v.object({
      address: v.object({ city: v.pipe(v.string(), v.nonEmpty('City')), zip: v.string() }, 'Zip'),
      items: v.array(
        v.object({
          qty: v.pipe(v.string(), v.nonEmpty('Qty')),
          sizes: v.array(v.pipe(v.string(), v.maxLength(1, 'Size'))),
        }),
      ),
    }),
  };

  test.each(Object.entries(orders))('reach the schema, and their messages come back: %s', async (_, schema) => {
    const rows = 'items[10].qty=2&items[10].sizes=s&items[2][qty]=1&items[2][sizes][]=m';
    expect((await check(schema, `address.city=Ulm&address[zip]=1&${rows}`, nested))[0]).toEqual({
      address: { city: 'Ulm', zip: '1' },
      items: [
        { qty: '1', sizes: ['m'] },
        { qty: '2', sizes: ['s'] },
      ],
    });
    const faulty = 'address.city=&items[4].qty=&items[4].sizes=s&items[4].sizes=xl';
    expect((await check(schema, faulty, nested))[0]).toEqual({
      'address.city': 'City',
      'address.zip': 'Zip',
      'items[4].qty': 'Qty',
      'items[4].sizes': 'Size',
    });
  });

  test('lists reaches into each row, and a recursive schema is followed', async () => {
    const options = { nested: true, lists: ['items[].sizes', 'tags[]', 'absent.list'] };
    expect(await check(v.any(), 'items[0].sizes=s&items[1].qty=1', options)).toEqual([
      { items: [{ sizes: ['s'] }, { qty: '1', sizes: [] }], tags: [] },
      1,
    ]);
    const tree = z.object({ tags: z.array(z.string()).optional(), next: z.lazy(() => tree).optional() });
    expect(await check(tree, 'next.next.tags=a', nested)).toEqual([{ next: { next: { tags: ['a'] } } }, 1]);
  });

  test('are plain keys unless asked for, and where they fit no grammar', async () => {
    expect((await check(v.any(), 'a.b=1&c[]=2'))[0]).toEqual({ 'a.b': '1', 'c[]': '2' });
    expect((await check(v.any(), 'a..b=1&[=2&=3&constructor.prototype.x=4', nested))[0]).toEqual({
      'a..b': '1',
      '[': '2',
      '': '3',
      constructor: { prototype: { x: '4' } },
    });
    expect({}.x).toBeUndefined();
  });

  test.each([
    ['__proto__.x=1', '__proto__'],
    ['a[__proto__][x]=1', '__proto__'],
    ['a[10000]=1', 'index over 9999'],
    [`a${'.a'.repeat(16)}=1`, '16 levels'],
    [`${'a'.repeat(1001)}=1`, '1000 characters'],
    ['a=1&a.b=2', 'clashes'],
    ['a.b=1&a=2', 'clashes'],
    ['a[0]=1&a.b=2', 'clashes'],
  ])('refuse a name (%#)', async (query, reason) => {
    await expect(check(v.any(), query, nested)).rejects.toMatchObject({
      status: 400,
      code: 'bad-field-name',
      message: expect.stringContaining(reason),
    });
  });
});

test('arguments that are swapped, or of the wrong kind, are refused by name', async () => {
  const [schema, form] = [z.object({}), new FormData()];
  for (const given of [[form, schema], [schema], [schema, { a: '1' }], [undefined, form]])
    await expect(validateForm(...given)).rejects.toMatchObject({ code: 'bad-validate-form' });
});

test('a FormError keeps the first message of a list', () => {
  const { messages } = new FormError({ name: ['Taken', 'Reserved'], email: 'Wrong', bio: [], age: undefined });
  expect(messages).toStrictEqual({ name: 'Taken', email: 'Wrong' });
});
