// Every page of docs/, by its file's name, in the order of the sidebar. A page's first heading is its label.
export const sections = {
  Start: ['overview', 'tutorial', 'concepts', 'setup', 'existing-app'],
  Essentials: ['routes', 'pages', 'controllers', 'helpers', 'head', 'navigation', 'data', 'forms', 'sign-in', 'errors'],
  'Going further': ['modules', 'lazy-routes', 'kept-pages', 'dialogs', 'embedding', 'testing', 'devtools'],
  'Building and serving': ['vite', 'server', 'server-sign-in', 'hydration'],
  'Coming from elsewhere': ['vaadin', 'from-other-routers', 'from-laminas', 'laminas-routes'],
  Reference: ['error-codes', 'upgrading', 'performance', 'architecture'],
};

/** The page of the API reference for an entry point: `lit-route-stack/forms` has `forms`. */
export const apiPageOf = (specifier) => specifier.split('/')[1] ?? specifier;
