export { dataCache } from './data-cache.js';
export { read, readLater, type Later, type ReadOptions } from './read.js';
