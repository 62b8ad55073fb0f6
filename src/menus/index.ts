export { addPage } from './add-page.js';
export { breadcrumbs } from './breadcrumbs.js';
export { menu } from './menu.js';
export type { Page, PageItem } from './page.js';
