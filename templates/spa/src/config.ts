import { progressBar, type AppConfig } from 'lit-route-stack';
import { layout } from './layout.js';
import { routes } from './routes.js';

export const config: AppConfig = {
  baseUrl: import.meta.env.BASE_URL,
  routes,
  layout,
  modules: [progressBar()],
};
