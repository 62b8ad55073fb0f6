import { dataCache } from 'lit-route-stack/data';

export const modules = [dataCache({ preload: true })];

export { read } from 'lit-route-stack/data';
