import { dataCache } from 'lit-route-stack/data';
import { hydration } from 'lit-route-stack/hydrate';

export const modules = [dataCache({ preload: true }), hydration()];

export { read } from 'lit-route-stack/data';
