export { dataCache, type DataCacheOptions } from './data-cache.js';
export { read, readLater, type Later, type ReadOptions } from './read.js';
