import { createApp } from 'lit-route-stack';
import { mountInspector } from 'lit-route-stack/devtools';
import { config } from './config.js';

const app = createApp(config);
// The production build drops this line, and the inspector's code with it.
if (import.meta.env.DEV) mountInspector();
app.start();
