export const dataProblems = {
  'no-data-cache': {
    cause: 'read() and readLater() keep their data in the cache of the dataCache() module.',
    fix: "Import dataCache from 'lit-route-stack/data', and add dataCache() to the app's modules.",
  },
  'bad-data-cache': {
    cause: 'A server needs a client for each request, so dataCache() takes a function that makes one.',
    fix: 'Write dataCache({ client: () => new QueryClient() }).',
  },
  'bad-read': {
    cause:
      'The first argument is not the context of an action, a load, a guard or a layout, or the second is no query. Only readLater() can take skipToken.',
    fix: "Write read(context, { queryKey: ['post', id], queryFn }), with the whole context.",
  },
  'bad-invalidate': {
    cause: 'A query key is an array, so a list of keys is an array of arrays.',
    fix: "Write context.invalidate({ only: [['comments', id]] }).",
  },
  'restless-data': {
    cause: 'A request was cancelled, or a page changed its own data as it ran, 20 times in a row.',
    fix: 'Do not write, invalidate or cancel in a queryFn, or in an action that reads the same data.',
  },
  'submissions-in-action': {
    cause: 'When the list of submissions changes, the view is drawn again, but the action does not run again.',
    fix: 'Call submissions() inside the function that the action returns.',
  },
  'bad-validate-form': {
    cause: 'The first argument is no Standard Schema, or the second is no FormData. They may be swapped.',
    fix: 'Write validateForm(schema, context.form).',
  },
};
