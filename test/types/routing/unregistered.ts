import {
  defineRoutes,
  TreeRouteStack,
  type RouteName,
  type RouteParams,
  type UrlParams,
} from 'lit-route-stack/routing';
import { same } from './same.js';

const stack = new TreeRouteStack(defineRoutes({ post: { path: '/:id' } }));

same<RouteName, string>(true);
same<RouteParams<'post'>, Record<string, unknown>>(true);
same<UrlParams, Record<string, unknown>>(true);
stack.assemble('anything', { any: 1 }, { query: { tag: ['a', 1, null] }, fragment: 'top', absolute: true });
stack.assemble(String(stack.match('/')?.getParam('id', 'none')));

// @ts-expect-error A path is not a number.
defineRoutes({ post: { path: 7 } });
// @ts-expect-error A query value is not an object.
stack.assemble('post', {}, { query: { a: {} } });
