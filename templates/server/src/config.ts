import { progressBar, type AppConfig } from 'lit-route-stack';
import { hydration } from 'lit-route-stack/hydrate';
import { api } from './api.js';
import { layout } from './layout.js';
import { routes } from './routes.js';

export const config: AppConfig = {
  baseUrl: import.meta.env.BASE_URL,
  routes,
  layout,
  // With hydration, the browser keeps the HTML and the data that the page came with.
  modules: [progressBar(), hydration(), api],
};
