export { dispatch } from './dispatch.js';
export type { DispatchOptions, DispatchResult } from './types.js';
