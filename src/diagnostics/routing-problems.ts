export const routingProblems = {
  'malformed-route': {
    cause:
      'A table maps names to objects, and a path is a string or comes from regex(), pairs(), urlPattern() or definePath().',
    fix: "Write the route as { path: '/about' }. Wrap a regular expression in regex(expression, spec).",
  },
  'malformed-pattern': {
    cause: 'The pattern does not follow the syntax: ":name", ":name{delimiters}", "[optional part]" and "{word}".',
    fix: 'Correct it at the place shown. To mean one of these characters itself, put a backslash before it.',
  },
  'malformed-constraint': {
    cause: 'A constraint is a regular expression or its text, a list of words, or Number.',
    fix: "Correct the constraint. In a string, a backslash is written twice: '\\\\d+'.",
  },
  'unknown-route': {
    cause: 'No route has this name, or it has not been added yet. The name of a child is "parent/child".',
    fix: 'Correct the name, or declare the route before its name is used.',
  },
  'route-not-loaded': {
    cause: 'The name is inside a lazy subtree whose table has not been fetched yet, so its pattern is not known.',
    fix: 'Link to it with routeLink or <route-link>, which load the subtree. If other code needs its URL at any time, declare the route in the main table, under its full name.',
  },
  'bad-subtree': {
    cause:
      'A children function must give a module that exports a table as "routes" or as its default, and the tables must not import each other without end.',
    fix: "Write children: () => import('./routes.js'), and in that file: export const routes = defineRoutes({ … }).",
  },
  'unreachable-lazy-route': {
    cause:
      "A subtree loads for its parent's URL and for those that go on after a slash, so a deep link to this route finds nothing.",
    fix: "Start the child's path with a slash, or declare it in the main table, under its full name.",
  },
  'route-has-no-url': {
    cause: 'The route has mayTerminate: false, or has children and no path, so no URL matches it.',
    fix: 'Build the URL of one of its children, or give it mayTerminate: true.',
  },
  'missing-parameter': {
    cause: 'The pattern of the route or of an ancestor requires this parameter, and it is absent or empty.',
    fix: 'Pass the parameter, give it a default, or put its part of the pattern in [brackets].',
  },
  'invalid-parameter': {
    cause: 'The route would not match a URL that holds this value.',
    fix: 'Pass a value that the route accepts, or widen its constraint.',
  },
  'invalid-query': {
    cause: 'A query holds text, numbers, booleans and lists of them. An object would be written as [object Object].',
    fix: "Write it as text first: with JSON.stringify, or for PHP's filter[tag][]=a with phpQuery.stringify from lit-route-stack/laminas.",
  },
  'unsafe-url': {
    cause:
      'A browser would go elsewhere: the path has a "." or ".." segment, or the host has a character that no host has.',
    fix: 'Check such values before building the URL, or carry them in the query.',
  },
  'missing-origin': {
    cause: 'A full URL needs a host, and neither the route nor the stack has one.',
    fix: "Pass an origin, such as { origin: 'https://example.com' }.",
  },
  'malformed-url-pattern': {
    cause:
      'The text is not a pathname pattern of URLPattern. Browsers are stricter than the polyfill about character classes.',
    fix: 'Correct it. Inside a character class, escape "-" and "/", as in [a-z\\-] and [^\\/].',
  },
  'unknown-option': {
    cause: 'Routes have no option of this name, so it does nothing.',
    fix: 'Correct the name, or keep data of your own under "meta".',
  },
  'bad-option': {
    cause: 'The value is not one that the option takes, or the option needs another beside it.',
    fix: "Write guard: (context) => …, actions: { POST: 'save' }, and loadEarly only beside a load.",
  },
  'conflicting-options': {
    cause:
      'A route has one page: a view, an element, a controller or a redirect. Some options work only beside another.',
    fix: 'Remove one of the two options. To wrap an element in markup, give the route a layout.',
  },
  'joined-path': {
    cause:
      "A child's path is joined to its parent's exactly as written. No slash is added or dropped, as other routers do.",
    fix: "Put exactly one slash between the two, and give an index child no path. If the join is meant, say so with a backslash before the child's first character.",
  },
  'literal-wildcard': {
    cause: 'Patterns have no wildcard. A parameter spans several segments when its constraint accepts slashes.',
    fix: "Write { path: '/files/:rest', constraints: { rest: '.+' } }, with priority: -1 for a catch-all. To mean the character itself, put a backslash before it.",
  },
  'redirect-not-a-name': {
    cause:
      'The redirect option takes the name of a route, so that parameters can carry over. Anything else fails when the route is visited.',
    fix: "Write redirect: 'name', or guard: ({ redirect }) => redirect('/path') for a URL or a computed target.",
  },
  'route-behind-subtree': {
    cause:
      'A lazy subtree that is tried earlier may hold this URL, so its guard runs first. If that guard redirects here, the redirects never end.',
    fix: 'Declare this route after the lazy one, or give it a higher priority.',
  },
  'unused-constraint': {
    cause: "A constraint applies only to a parameter of the same route's path or host pattern.",
    fix: 'Correct the name, or move the constraint to the route whose pattern has the parameter.',
  },
  'odd-parameter-name': {
    cause: 'The name of a parameter runs to the next "/", ":", "{", "[" or "]", so these marks are part of it.',
    fix: 'Write an optional parameter as [/:id], put an expression in "constraints", and end a name early with a colon: :name:.json.',
  },
  'integer-route-name': {
    cause: 'JavaScript moves such keys to the front of an object, which changes the order in which routes are tried.',
    fix: 'Put a letter in the name, as in "error404".',
  },
  'relative-path': {
    cause: 'The path of a URL starts with a slash, and no ancestor of this route supplies one.',
    fix: 'Start the path with "/".',
  },
  'shadowed-route': {
    cause: 'Siblings are tried by higher priority, then last declared first; a parent is tried before its children.',
    fix: 'Declare the general route first or give it priority: -1, constrain its parameters, or remove one of the two.',
  },
  'url-reads-back-differently': {
    cause: 'A route that is tried earlier takes this URL, or the pattern can read it in two ways.',
    fix: 'Reorder the routes, or add a constraint or a literal that tells the readings apart. explain() in lit-route-stack/devtools shows what happens.',
  },
  'laminas-table': {
    cause: 'fromLaminas takes an object: a configuration, its "router" part, or the routes alone.',
    fix: 'Write the table with json_encode in PHP, and import that file or read it with JSON.parse.',
  },
  'laminas-route': {
    cause: 'The route does not have the shape that Laminas documents.',
    fix: 'Correct it in the PHP configuration, and export the table again.',
  },
  'laminas-type': {
    cause: 'Only the HTTP route types of Laminas itself can be converted. A class of your own is PHP code.',
    fix: "Name the type that it extends: fromLaminas(table, { types: { MyRoute: 'segment' } }). Or add the route with addRoute.",
  },
  'laminas-router-class': {
    cause: 'The configuration names a router class. That is PHP code, so only its routes are converted.',
    fix: 'Redo what the class adds to matching and building, with translate, defaultParams, stickyParams or a route listener. Then take router_class out of the export.',
  },
  'force-canonical': {
    cause: "Laminas's option has another name here, so the URL was built without its origin.",
    fix: 'Write { absolute: true }.',
  },
  'php-query': {
    cause:
      "phpQuery keeps to PHP's own limits, of 1,000 values and 64 levels, and writes only text, numbers, booleans, lists and plain objects.",
    fix: 'Send less in the query, and turn other values, such as a Date, into text first.',
  },
  'laminas-regex': {
    cause: 'The expression is malformed, or uses a part of PCRE that JavaScript lacks.',
    fix: 'Rewrite it in the syntax that both share.',
  },
};
