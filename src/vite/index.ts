export type { PrerenderOptions } from './prerender/options.js';
export { prerender } from './prerender/prerender.js';
export { routeStack, type RouteStackPluginOptions } from './route-stack.js';
