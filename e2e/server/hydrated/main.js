import 'lit-route-stack/hydrate';
import { createApp } from 'lit-route-stack';
import { config, defineLate, runs } from './config.js';

// A test starts the app, once it has done what a user would do before that.
Object.assign(window, { runs, defineLate, app: createApp(config) });
window.startPlain = () => (window.app = createApp({ ...config, modules: [] })).start();
