import { createApp, hashHistory } from 'lit-route-stack';
import { config, heard } from './config.js';

// A test starts the app, once it has done what a user or an extension would do before that.
Object.assign(window, { heard, create: (changes) => (window.app = createApp({ ...config, ...changes })), hashHistory });
