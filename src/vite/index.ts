export type { PrerenderOptions } from './prerender/options.js';
export { prerender } from './prerender/prerender.js';
export { routeStack } from './route-stack.js';
