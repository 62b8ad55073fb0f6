import { defineRoutes } from 'lit-route-stack';

export default defineRoutes({ report: { path: '/:year', constraints: { year: Number }, element: 'report-page' } });
