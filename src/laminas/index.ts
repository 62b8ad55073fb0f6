export { fromLaminas } from './from-laminas.js';
export { phpQuery } from './php-query.js';
