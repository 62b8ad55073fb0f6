export { defineRoutes } from './define-routes.js';
export type { RouteDefinition, RouteMeta, RouteTable } from './definition.js';
export { pairs } from './pairs.js';
export { definePath, type CustomPath, type PathContext, type PathKind } from './path-kind.js';
export { regex } from './regex.js';
export type { Register } from './register.js';
export { RouteMatch } from './route-match.js';
export type { RouteName, RouteParams, UrlOptions, UrlParams } from './route-types.js';
export { TreeRouteStack, type RouteStackOptions } from './tree-route-stack.js';
