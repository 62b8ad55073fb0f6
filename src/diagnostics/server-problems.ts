// Node loads the production build unless told otherwise, so these problems name their fix in the message too.
export const serverProblems = {
  'bad-shell': {
    cause: 'A server puts the page into the one <route-outlet> of index.html, and cannot reach one in a shadow root.',
    fix: 'Pass the text of index.html, with <route-outlet> in its body. Move a shell element into the layout.',
  },
  'unbuilt-shell': {
    cause: "The shell is the project's own index.html, whose scripts no browser can load from a production server.",
    fix: "Run vite build, and pass readFileSync('dist/index.html', 'utf8').",
  },
  'bad-server-option': {
    cause:
      'An option of createHandler(), dispatch(), hydration(), routeStack() or prerender() has a value that cannot work.',
    fix: 'Correct it as the message says.',
  },
  'browser-only': {
    cause: 'Controllers, layouts and elements run on Node too, which has no window, document or storage.',
    fix: "Do as the message says. Browser code belongs in firstUpdated(), in a listener, or behind Lit's isServer.",
  },
  'config-failed': {
    cause: 'At build time, routeStack() imports the config on Node and runs each onBootstrap. It runs no controller.',
    fix: "Put what needs a browser or a network behind Lit's isServer, or move it to main.ts.",
  },
  'hydration-mismatch': {
    cause:
      'A template gave something else in the browser than on the server, as with isServer, the time or a random number.',
    fix: 'Get such values in a load, which is handed over, or show them from firstUpdated().',
  },
  'not-handed-over': {
    cause:
      'Hydration hands over plain data, Date, Map, Set, URL, RegExp and BigInt, but no function or class instance.',
    fix: 'Return plain data, and make the instances from it in the action or the view.',
  },
  'first-page-differs': {
    cause: 'Guards run again in the browser, and may decide otherwise there, as when only the server knows the user.',
    fix: "Hand over what they read: modules: [hydration({ services: ['user'] })].",
  },
  'shared-query-client': {
    cause: "A QueryClient holds one visitor's data, so requests that share one would see each other's.",
    fix: 'Make the client inside the function: dataCache({ client: () => new QueryClient() }).',
  },
  'body-already-read': {
    cause: 'A body can be read only once, and a body parser or other code has read this one before the handler.',
    fix: 'Mount body parsers on their own routes only, or read a clone(). An action makes a new Response each time.',
  },
  'cookie-in-browser': {
    cause: "With routeForm(), a form's action runs in the browser, where responseHeaders() belong to no response.",
    fix: 'Leave routeForm() off this form, so that it is posted to the server, or have your API set the cookie.',
  },
  'response-needs-server': {
    cause:
      "An action returned a Response in the browser, and no page load can fetch it: it is a form's action, the " +
      'history is hash or memory, or the host has answered this URL with the app.',
    fix: 'Serve the URL with createHandler or prerender it. Leave routeForm() off a form whose answer is a download.',
  },
  'bad-link-header': {
    cause: 'data-link-header holds a word that is no mode.',
    fix: 'Use none, nopush, preload, modulepreload, prefetch, preconnect, dns-prefetch or prerender.',
  },
  'broken-pages': {
    cause: 'A link leads to a page that does not exist, or a page failed while it was prerendered.',
    fix: 'Correct the link or the page. List paths that another server answers in exclude.',
  },
  'too-many-pages': {
    cause: 'The site is larger than maxPages, or its links never end, as those of a calendar.',
    fix: 'Raise maxPages, or list the endless part in exclude.',
  },
  'bad-page-file': {
    cause: 'Each prerendered page needs a file of its own inside the output folder.',
    fix: 'Change the URL, or list it in exclude.',
  },
};
