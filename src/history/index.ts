export { fromHistory } from './from-history.js';
