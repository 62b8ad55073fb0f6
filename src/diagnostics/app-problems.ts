export const appProblems = {
  'no-app': {
    cause: 'createApp() has not been called yet. On a server, the call was made outside any request.',
    fix: 'Move the call into a view, a layout or an element. Define the elements of index.html after createApp().',
  },
  'no-browser': {
    cause: 'createApp() was called where there is no document.',
    fix: 'Keep the config in its own file. On Node, pass it to createHandler() from ./server or dispatch() from ./testing.',
  },
  'not-started': {
    cause: 'start() has not been called, or stop() has.',
    fix: 'Call app.start().',
  },
  'no-outlet': {
    cause: 'A page is ready, but there is nowhere to show it.',
    fix: 'Put <route-outlet></route-outlet> in index.html or in your shell element.',
  },
  'nested-outlet': {
    cause: 'An app has one outlet, and its layouts are shown inside it.',
    fix: 'Write ${content} where the page goes: layout: (content) => html`<main>${content}</main>`.',
  },
  'bad-link-attribute': {
    cause: 'The link is built from route, params and query, and an attribute holds only text.',
    fix: 'Write <route-link route="post" .params=${{ id }}>, with the dot. For a ready URL, use <a href>.',
  },
  'misplaced-link': {
    cause: 'routeLink() gives a whole URL, and marks the element whose attribute it is.',
    fix: "Write <a href=${routeLink('home')}>, with no other text in the attribute. For a string, use url().",
  },
  'closed-root': {
    cause: 'The app cannot see clicks on plain links there, so the browser would follow them.',
    fix: 'Give an element inside the shadow root as root, such as the <route-outlet> itself.',
  },
  'two-copies': {
    cause: 'Each copy has its own apps, and only one can define <route-link> and <route-outlet>.',
    fix: "Find the second with npm ls lit-route-stack, and run npm dedupe or set Vite's resolve.dedupe. A widget should leave the package out of its bundle.",
  },
  'unknown-app-option': {
    cause: 'The option is misspelt or misplaced, and has no effect.',
    fix: 'Correct it or remove it.',
  },
  'outside-app': {
    cause: "The target is no URL, or it has another origin or scheme, or its path is outside the app's baseUrl.",
    fix: 'Build it with url(). To leave the app on purpose for an http(s) URL, pass { external: true }.',
  },
  'name-as-url': {
    cause: 'navigate() and redirect() take a URL.',
    fix: "Build it first, as in redirect(url('blog/post', { id })).",
  },
  'bad-state': {
    cause: 'History keeps a structured clone of the state, and functions and DOM nodes cannot be cloned.',
    fix: 'Pass plain data, such as an id.',
  },
  'history-failed': {
    cause: 'The browser would not store the history entry: its state is too large, or this page may not write history.',
    fix: 'Keep large data elsewhere, and pass its id as the state. In a sandboxed frame, use memoryHistory().',
  },
  'arrival-failed': {
    cause: 'The page is visible, but scrolling, focusing or announcing it threw.',
    fix: 'Check the scrollContainer, focus and announce options.',
  },
  'too-many-hops': {
    cause: 'Redirects or forwards lead to each other in a circle.',
    fix: 'Make sure that a guard lets through the page it sends users to.',
  },
  'chunk-failed': {
    cause:
      'An import failed twice: the network is down, a deployment removed the file, or the module threw as it loaded.',
    fix: "Look at the error's cause. Keep the previous build's files online for a while after a deployment.",
  },
  'bad-controller': {
    cause: 'A controller must be a function that imports its module.',
    fix: "Write () => import('./controller.js'), and use import.meta.glob without eager.",
  },
  'duplicate-controller': {
    cause: 'controllersFrom() names a controller after its file, whatever its folder.',
    fix: 'Rename one file, or give each module its own controllersFrom().',
  },
  'nothing-to-run': {
    cause: 'No route takes this URL and method, or the route names a controller or an action that does not exist.',
    fix: 'Correct the link, the form or the route. explain() from ./devtools says why each near route refused.',
  },
  'idle-listener': {
    cause: 'A listener for a misspelt event, module or controller never runs, so it guards nothing.',
    fix: 'Correct the name, or give a custom event one that is less like those of the kit.',
  },
  'guard-returned-url': {
    cause: 'Only a result, or false, ends a navigation. Text is ignored.',
    fix: 'Return event.redirect(url).',
  },
  'unused-result': {
    cause: 'redirect(), forward() and notFound() only make a result. It takes effect when it is returned or thrown.',
    fix: 'Put return before the call.',
  },
  'no-content': {
    cause: 'A view or a layout must return its content at once.',
    fix: "Add the return, or return Lit's nothing. Await data in the action or in a route's load.",
  },
  'no-view': {
    cause: 'An action must return a view, a template, redirect(), forward() or notFound().',
    fix: "End it with return () => html`…`. For a form's action, return redirect(…), or give the form stay: true.",
  },
  'refresh-waits': {
    cause:
      'A refresh waits for the page that is loading. If its action, load or guard awaits refresh(), each waits for the other until refresh() gives up.',
    fix: 'Call context.invalidate() there instead.',
  },
  'stale-route': {
    cause: 'An action runs before the commit, and so does a bare template that it builds.',
    fix: "Return () => html`…` instead of html`…`, or use the context's url() and currentRoute().",
  },
  'unused-head-helper': {
    cause: 'An imported head helper or placeholder takes effect only where a template renders it.',
    fix: "Write html`${headTitle('Home')}…`. In an action, the context's own helpers work as statements: context.headTitle('Home').",
  },
  'unknown-placeholder': {
    cause: 'No template shows a region of that name, while one with a similar name is empty.',
    fix: 'Use the same name in the layout and in the view.',
  },
  'unknown-sticky-param': {
    cause: 'No route has a parameter of that name, so no URL takes it over.',
    fix: "Use the name that the route's pattern has, as in stickyParams: ['locale'] for /:locale.",
  },
  'bad-root': {
    cause: 'An embedded app needs an element to run in. A query that finds nothing gives null.',
    fix: "Pass the element itself, once it exists: root: document.querySelector('#widget').",
  },
  'bad-layout': {
    cause: 'A layout with no parameters is taken for an import, and its module must export the layout.',
    fix: 'Write (content) => html`…${content}…`, or export the layout as default from the imported module.',
  },
  'not-loaded': {
    cause: 'The route has no load, is not the current route or one of its ancestors, or its load has not finished.',
    fix: 'Check the name. In an action, await whenLoaded(name); loaded(name) is for views and layouts.',
  },
  'bad-module': {
    cause: 'A module needs a name, and must come from defineModule().',
    fix: "Write defineModule({ name: 'admin', … }).",
  },
  'duplicate-module': { cause: 'A name must pick out one module.', fix: 'Rename one of them, or list it once.' },
  'missing-module': {
    cause: 'A dependency is not among the modules of the app.',
    fix: 'Add it to modules, or correct its name.',
  },
  'module-cycle': {
    cause: 'No module of the circle can come first.',
    fix: 'Move what they share into a third module.',
  },
  'bad-factory': { cause: 'Services and helpers are registered as factories.', fix: 'Write name: () => value.' },
  'unknown-factory': {
    cause: 'Neither the app nor a module registers that name.',
    fix: 'Add it to services or helpers, or correct the name.',
  },
  'factory-cycle': {
    cause: 'Factories need each other while they are being made.',
    fix: 'Look one of them up later, inside the method that uses it.',
  },
  'unsafe-attribute': {
    cause: 'Event handlers would run as code, and other names must be plain attribute names.',
    fix: 'Remove the attribute, and add listeners from your own code.',
  },
  'script-url': { cause: 'A javascript: URL would run as code.', fix: 'Use an http(s) URL or a path.' },
  'incomplete-link': {
    cause: 'A link without rel or href does nothing.',
    fix: "Write headLink({ rel: 'icon', href: '/icon.svg' }).",
  },
  'bad-placement': {
    cause: 'The placement or slot is not one that the helper knows.',
    fix: "Use 'APPEND', 'PREPEND' or 'SET'; for offsetSet, a whole number from 0 to 9999.",
  },
  'bad-cdn-host': {
    cause: 'Each value of config.cdn is the URL that files are put under.',
    fix: "Write it like 'https://static.example.com' or 'static.example.com'.",
  },
  'not-a-form': {
    cause: 'routeForm() and confirmLeave() listen to the element whose tag holds them.',
    fix: 'Write <form ${routeForm()}>.',
  },
  'bad-submit-method': {
    cause: 'submit() is for writes: POST, PUT, PATCH or DELETE.',
    fix: 'To show a page, call navigate(). To fetch its data again, call refresh().',
  },
  'bad-form-method': {
    cause: 'HTML knows only the methods get, post and dialog, and takes any other for get.',
    fix: 'Write method="post". A field named _method turns that into PUT, PATCH or DELETE.',
  },
  'password-in-url': {
    cause: 'A form is a GET unless it says otherwise. Its fields then go into the address bar and the history.',
    fix: 'Give the form method="post". If the field is meant for the URL, write method="get".',
  },
  'unrouted-submission': {
    cause: 'A route with no actions runs the same action for every method.',
    fix: "Name the form's action in the route's actions. If one action is meant for both, list them in the route's method.",
  },
  'no-flash-region': {
    cause: 'No page so far has rendered the region that shows flash messages, so they are lost.',
    fix: 'Put ${flashMessenger().render()} in the layout.',
  },
  'changing-key': {
    cause: 'Each answer to readLater() runs the page again, and each run has asked for a new queryKey.',
    fix: 'Build the key from what stays the same, such as params. Keep Date.now() and random values inside the queryFn.',
  },
  'bad-field-name': {
    cause:
      'A nested name has at most 1,000 characters and 16 levels, no index over 9999 and no __proto__, and it is only one of a value, an object and a list.',
    fix: 'Rename the field. For a large id, write a key and not an index: qty.12345.',
  },
  'lossy-enctype': {
    cause: 'Only multipart/form-data carries files, and text/plain cannot tell a line break from the next field.',
    fix: 'Give the form enctype="multipart/form-data".',
  },
  'unknown-tree': {
    cause: "Neither config.navigation nor any route's meta.navigation has pages for that tree.",
    fix: "Add config: { navigation: { default: [{ label: 'Home', route: 'home' }] } }, or correct the name.",
  },
  'bad-page': {
    cause: 'Each page needs a label, a tree has at most 32 levels, and a parent must be a page of the tree.',
    fix: 'Correct the page, and make sure that none is its own descendant.',
  },
  'empty-cycle': {
    cause: 'cycle() has nothing to step through.',
    fix: 'Pass at least one value, or assign() some to that name earlier on the same page.',
  },
  'bad-pagination': {
    cause: 'pageCount is a whole number, pageRange one from 1 to 1,000, and the page has one place in the URL.',
    fix: 'Write { pageCount: Math.ceil(total / perPage) }. Name a parameter of the current route in param, or use queryKey.',
  },
  'unused-page-option': {
    cause: 'The page has an option of laminas-navigation that menu() and breadcrumbs() do not act on.',
    fix: 'Do what the message says, or remove the option.',
  },
  'bad-keep-alive': {
    cause: 'Every kept page holds its DOM in memory, so their number needs a bound.',
    fix: 'Give a whole number of 1 or more, as in keepAlive({ max: 5 }).',
  },
  'option-needs-module': {
    cause:
      'The route options keepAlive and dialog do nothing by themselves, so that other apps need not download them.',
    fix: "Import keepAlive or dialogs from 'lit-route-stack', and add keepAlive() or dialogs() to the app's modules.",
  },
  'cache-in-layout': {
    cause: "Lit's cache() tells templates apart, and a layout's content is the same kind of value on every page.",
    fix: "Render the content as it is. Add keepAlive() to the app's modules, and keepAlive: true to the routes to keep.",
  },
};
