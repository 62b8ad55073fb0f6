// Node loads the production build unless told otherwise, so the plugins name their fix in the message too.
export const viteProblems = {
  'server-only': {
    cause: "A file that matches the serverOnly option of routeStack() is kept out of the browser's build.",
    fix: "Import it lazily, and only on the server: isServer ? await import('./db.server.js') : undefined.",
  },
  'server-file-published': {
    cause: "Vite builds every file that an import() names, even behind isServer, so its text is in the site's files.",
    fix: 'Give routeStack() the option serverOnly: /\\.server\\./, or serverOnly: false if the file holds no secret.',
  },
};
