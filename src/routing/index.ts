export { defineRoutes } from './define-routes.js';
export type { Params, RouteDefinition, RouteMeta, RouteTable } from './definition.js';
export { pairs } from './kinds/pairs.js';
export { definePath, type CustomPath, type PathContext, type PathKind } from './kinds/path-kind.js';
export { regex } from './kinds/regex.js';
export type { Register } from './types/register.js';
export { RouteMatch } from './matching/route-match.js';
export type { RouteName, RouteParams, UrlOptions, UrlParams } from './types/route-types.js';
export { TreeRouteStack, type RouteStackOptions } from './tree-route-stack.js';
