import { createApp } from 'lit-route-stack';
import { config } from './config.js';

createApp(config)
  .start()
  .then(() => (window.startedAt = performance.now()));
