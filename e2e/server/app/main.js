import { createApp } from 'lit-route-stack';
import { config } from './config.js';

// The layout's element is defined by now, and has had its turn to render before the app is made.
setTimeout(() => {
  window.app = createApp(config);
  window.app.start().then(() => (window.isLive = true));
});
