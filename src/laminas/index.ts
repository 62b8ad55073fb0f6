export { fromLaminas } from './from-laminas.js';
