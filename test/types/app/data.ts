import { QueryClient } from '@tanstack/query-core';
import { createApp, type Context } from 'lit-route-stack';
import { dataCache, read, readLater } from 'lit-route-stack/data';
import { dispatch } from 'lit-route-stack/testing';
import { same } from '../routing/same.js';

const postQuery = (id: number) => ({ queryKey: ['post', id], queryFn: async () => ({ title: 'Post' }) });

export async function showAction(context: Context) {
  const post = await read(context, postQuery(1));
  same<typeof post, { title: string }>(true);
  const length = await read(context, { ...postQuery(1), select: ({ title }) => title.length });
  same<typeof length, number>(true);

  const later = readLater(context, postQuery(2));
  // @ts-expect-error It may be pending, or have failed.
  void later.data.title;
  if (!later.isPending && !later.error) same<typeof later.data, { title: string }>(true);

  // @ts-expect-error A query needs a key.
  await read(context, { queryFn: () => 1 });

  const client = context.service('queryClient');
  same<typeof client, QueryClient>(true);
  // An app that has declared no services may still use any name.
  context.service('api');
}

const config = { modules: [dataCache({ client: () => new QueryClient() })], services: { api: () => ({}) } };
createApp(config).service('queryClient').clear();
await dispatch(config, '/', { services: { queryClient: new QueryClient() } });

// @ts-expect-error A server makes a client for each request.
dataCache({ client: new QueryClient() });
