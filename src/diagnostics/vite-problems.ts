// Node loads the production build unless told otherwise, so the plugins name their fix in the message too.
export const viteProblems = {
  'bad-fetch-early': {
    cause: "fetchEarly lists URLs, in whose path or query a :name stands for one of the route's parameters.",
    fix: 'Correct the entry as the message says.',
  },
  'unused-fetch-early': {
    cause: 'A deep link starts the requests in fetchEarly, and only a plain fetch() of the same URL gets the answer.',
    fix: 'Fetch exactly that URL, with no headers and no option but signal, or take it out of fetchEarly.',
  },
  'missing-base-url': {
    cause: "Vite's base moves the page, but the app does not take it for its own: some apps use it for assets alone.",
    fix: "Give the app a baseUrl. If its routes do start at the root, write baseUrl: '/'.",
  },
  'server-only': {
    cause: "A file that matches the serverOnly option of routeStack() is kept out of the browser's build.",
    fix: "Import it lazily, and only on the server: isServer ? await import('./db.server.js') : undefined.",
  },
  'server-file-published': {
    cause: "Vite builds every file that an import() names, even behind isServer, so its text is in the site's files.",
    fix: 'Give routeStack() the option serverOnly: /\\.server\\./, or serverOnly: false if the file holds no secret.',
  },
};
