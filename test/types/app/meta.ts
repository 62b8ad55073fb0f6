// `meta` is typed through Register, and a guard may build URLs from the table that holds it.
import { currentRoute, defineRoutes, flashMessenger, type Context } from 'lit-route-stack';
import { submit } from 'lit-route-stack/forms';
import 'lit-route-stack/navigation';
import { same } from '../routing/same.js';

const routes = defineRoutes({
  'sign-in': { path: '/sign-in', actions: { POST: 'create', DELETE: 'remove' } },
  account: {
    path: '/account/:id',
    meta: { section: 'account', navigation: { label: 'Account' } },
    guard: ({ match, redirect, url }) => (match?.meta.role ? redirect(url('sign-in')) : undefined),
    children: { keys: { path: '/keys', meta: { role: 'admin' } } },
  },
});

declare module 'lit-route-stack' {
  interface Register {
    routes: typeof routes;
    meta: { section: 'account' | 'shop'; role: string };
  }
}

const { section } = currentRoute().getMeta();
same<typeof section, 'account' | 'shop' | undefined>(true);

export function indexAction(context: Context<'account'>) {
  const role = context.match?.meta.role;
  same<typeof role, string | undefined>(true);
  flashMessenger(context).addSuccessMessage('Saved').addInfoMessage('Twice');
}

// @ts-expect-error: no such section
defineRoutes({ blog: { path: '/blog', meta: { section: 'blog' } } });
type Table = Parameters<typeof defineRoutes>[0];
// @ts-expect-error: GET keeps the action parameter
defineRoutes({ blog: { path: '/blog', actions: { GET: 'show' } } } as const satisfies Table);
// @ts-expect-error: a field is text, a number or a file
submit('/like', { form: { on: {} } });
