import { createApp, keepAlive } from 'lit-route-stack';
import { config } from './config.js';

// A test starts the app, once it has looked at the server's page.
window.app = createApp(location.search === '?plain' ? { ...config, modules: [keepAlive()] } : config);
