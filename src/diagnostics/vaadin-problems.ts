export const vaadinProblems = {
  'bad-vaadin-route': {
    cause: 'A route given to setRoutes(), or by a children function, has no usable path or nothing to do.',
    fix: "Write it like { path: '/users/:id', component: 'user-page' }. A catch-all is '(.*)', not '*'.",
  },
  'bad-vaadin-outlet': {
    cause: 'The Router has no node to put its pages in. A query for it may have run before the node existed.',
    fix: 'Pass an element or a shadow root to new Router() or setOutlet(). In a Lit element, do so in firstUpdated().',
  },
  'duplicate-vaadin-name': {
    cause: "urlForName() found several routes with this name. A route with no name goes by its component's tag.",
    fix: 'Give each of those routes a name of its own.',
  },
  'first-page-prevented': {
    cause: 'commands.prevent() stays on the current page, and the first navigation has none to stay on.',
    fix: 'Return commands.redirect(path) to send the user to another page.',
  },
};
