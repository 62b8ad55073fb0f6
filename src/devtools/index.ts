export { explain, type Explanation, type Refusal } from './explain.js';
export { mountInspector, type RouteInspector } from './route-inspector.js';
