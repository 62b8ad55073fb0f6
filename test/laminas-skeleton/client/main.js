import { controllersFrom, createApp } from 'lit-route-stack';
import { fromLaminas } from 'lit-route-stack/laminas';

const response = await fetch('/routes.json');

createApp({
  routes: fromLaminas(await response.json()),
  controllers: {
    ...controllersFrom(import.meta.glob('./controllers/application/*.js'), { namespace: 'Application\\Controller' }),
    ...controllersFrom(import.meta.glob('./controllers/shop/*.js'), { namespace: 'Shop\\Controller' }),
  },
}).start();
