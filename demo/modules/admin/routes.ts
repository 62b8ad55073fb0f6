// The admin module's subtree. It is fetched when a visitor first gets past the module's guard.
import { defineRoutes } from 'lit-route-stack';

export const routes = defineRoutes({
  unpaid: { path: '/unpaid', defaults: { action: 'unpaid' }, meta: { navigation: { label: 'Unpaid invoices' } } },
  broken: { path: '/broken', defaults: { action: 'broken' }, meta: { navigation: { label: 'Broken page' } } },
});
