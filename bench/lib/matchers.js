// Each contender's cheapest public way from a path to a route and its parameters.
import { createMemoryHistory } from '@tanstack/history';
import {
  BaseRootRoute,
  BaseRoute,
  createNonReactiveMutableStore,
  createNonReactiveReadonlyStore,
  RouterCore,
} from '@tanstack/router-core';
import { defineRoutes, TreeRouteStack } from 'lit-route-stack/routing';
import { addRoute, createRouter, findRoute } from 'rou3';
import { createRouterMatcher } from 'vue-router';
import { nameOf } from './rest-table.js';

export const vueRoutes = (paths) => paths.map((path) => ({ name: nameOf(path), path, component: {} }));

/** The last declared is tried first, so the table is reversed to put `/users/new` ahead of `/users/:id`. */
export function createStack(paths) {
  return new TreeRouteStack(
    defineRoutes(Object.fromEntries(paths.toReversed().map((path) => [nameOf(path), { path }]))),
  );
}

/** By name: a function from paths to `match(url)` and to `read(result)`, which gives `[name, params]`. */
export const matchers = {
  'lit-route-stack'(paths) {
    const stack = createStack(paths);
    return { match: (url) => stack.match(url), read: ({ name, params }) => [name, params] };
  },

  rou3(paths) {
    const router = createRouter();
    for (const path of paths) addRoute(router, 'GET', path, nameOf(path));
    return { match: (url) => findRoute(router, 'GET', url), read: ({ data, params }) => [data, params ?? {}] };
  },

  'vue-router'(paths) {
    const matcher = createRouterMatcher(vueRoutes(paths), {});
    return { match: (path) => matcher.resolve({ path }), read: ({ name, params }) => [name, params] };
  },

  'TanStack Router'(paths) {
    const root = new BaseRootRoute();
    const routes = paths.map(
      (path) =>
        new BaseRoute({ getParentRoute: () => root, path: path.replaceAll(':', '$'), staticData: nameOf(path) }),
    );
    const router = new RouterCore({ routeTree: root.addChildren(routes), history: createMemoryHistory() }, () => ({
      createMutableStore: createNonReactiveMutableStore,
      createReadonlyStore: createNonReactiveReadonlyStore,
      batch: (run) => run(),
    }));
    return {
      match: (url) => router.getMatchedRoutes(url),
      read: ([, params, route]) => [route.options.staticData, params],
    };
  },
};
