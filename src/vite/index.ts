export type { PrerenderOptions } from './options.js';
export { prerender } from './prerender.js';
