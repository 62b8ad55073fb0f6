export { hydration } from './hydration.js';
