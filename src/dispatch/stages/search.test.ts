import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { controller, testApp } from '../../../test/test-app.js';
import { validateForm } from '../../forms/index.js';

const libraries = {
  zod: {
    parent: z.object({ sort: z.enum(['new', 'old']).default('new') }),
    child: z.object({ page: z.coerce.number().int().default(1), tags: z.array(z.string()).default([]) }),
    form: z.object({
      name: z
        .string()
        .min(2, 'short')
        .regex(/^\p{L}+$/u, 'letters'),
      likes: z.array(z.string()),
    }),
  },
  valibot: {
    parent: v.object({ sort: v.optional(v.picklist(['new', 'old']), 'new') }),
    child: v.objectAsync({
      page: v.optional(v.pipe(v.string(), v.transform(Number), v.integer()), '1'),
      tags: v.optional(v.array(v.string()), []),
    }),
    form: v.object({
      name: v.pipe(v.string(), v.minLength(2, 'short'), v.regex(/^\p{L}+$/u, 'letters')),
      likes: v.array(v.string()),
    }),
  },
};

describe.each(Object.entries(libraries))('with %s', (_, schemas) => {
  let seen;
  const { open } = testApp({
    routes: {
      blog: {
        path: '/blog',
        query: schemas.parent,
        children: { list: { path: '/list', query: schemas.child, defaults: { controller: 'list' } } },
      },
    },
    controllers: { list: controller({ indexAction: ({ search }) => ((seen = search), () => '') }) },
  });

  test.each([
    ['', { sort: 'new', page: 1, tags: [] }],
    ['?page=2&sort=old&tags=a&tags=b&__proto__=x', { sort: 'old', page: 2, tags: ['a', 'b'] }],
    ['?tags=only', { sort: 'new', page: 1, tags: ['only'] }],
  ])('the query "%s" is parsed by the schemas of the route and its parent', async (query, expected) => {
    await open(`/blog/list${query}`);
    expect(seen).toEqual(expected);
  });

  test.each(['page=x', 'sort=sideways', 'tags=a&page=1.5'])('%s gets a 400 that names the key', async (query) => {
    const { status, error } = await open(`/blog/list?${query}`);
    expect([status, error.message]).toEqual([400, expect.stringMatching(/^Bad query: (page|sort):/)]);
  });

  test('a form gives its values, or the first message for each field', async () => {
    const formWith = (name) => {
      const form = new FormData();
      form.set('name', name);
      form.set('likes', 'tea');
      return form;
    };
    expect(await validateForm(schemas.form, formWith('Zoë'))).toEqual({ name: 'Zoë', likes: ['tea'] });
    const error = await validateForm(schemas.form, formWith('1')).catch((thrown) => thrown);
    expect([error.status, error.messages]).toEqual([422, { name: 'short' }]);
  });
});

describe('a query schema that describes itself', () => {
  async function parse(query, search) {
    let seen;
    const { error } = await testApp({
      routes: { list: { path: '/', query, defaults: { controller: 'list' } } },
      controllers: { list: controller({ indexAction: (context) => ((seen = context.search), () => '') }) },
    }).open(`/?${search}`);
    return error?.message ?? seen;
  }

  test('runs once, and one value gets the message of its list', async () => {
    const isFree = vi.fn(() => false);
    const tags = z.array(z.string()).min(3, 'Pick three');
    const name = z.preprocess((text) => text.trim(), z.string().refine(isFree));
    const schema = z.object({ tags, name }).refine(() => false);
    expect(await parse(schema, 'tags=a&name=b')).toBe('Bad query: tags: Pick three');
    expect(isFree).toHaveBeenCalledOnce();
    expect(await parse(type({ tags: 'string[]>=3' }), 'tags=a')).toContain('at least');
  });

  test('an async check runs once, and a date or a null does not hide a list', async () => {
    const isFree = vi.fn(async () => true);
    expect(await parse(z.object({ q: z.string().refine(isFree) }), 'q=a')).toEqual({ q: 'a' });
    expect(isFree).toHaveBeenCalledOnce();
    const tags = z.array(z.string()).min(3, 'Pick three');
    for (const shape of [{ tags, from: z.coerce.date().optional() }, { tags: tags.nullable() }])
      expect(await parse(z.object(shape), 'tags=a')).toBe('Bad query: tags: Pick three');
  });

  test('gives text to a preprocess that makes a list, and guesses where it cannot tell', async () => {
    const tags = z.array(z.string());
    const split = z.preprocess((text) => text.split(','), tags).optional();
    expect(await parse(z.object({ split }), 'split=a,b')).toEqual({ split: ['a', 'b'] });
    expect(await parse(z.object({ tags: z.custom(Array.isArray) }), 'tags=a')).toEqual({ tags: ['a'] });
  });
});
