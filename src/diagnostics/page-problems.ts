export const pageProblems = {
  'undefined-element': {
    cause: "A route's element has a tag that no code has defined, so the page is empty.",
    fix: "Check the tag's spelling, and give the route import: () => import('./the-element.js').",
  },
  'no-child-place': {
    cause: "A child route appears in its parent element's default <slot>, or in a <route-outlet> that it renders.",
    fix: 'Render one of the two in the parent. An element that renders into its light DOM needs the <route-outlet>.',
  },
  'uncalled-callback': {
    cause: "Only the Router of lit-route-stack/vaadin calls Vaadin Router's callbacks, so this one protects nothing.",
    fix: 'Write a guard on the route in place of onBeforeEnter, and a blocker in place of onBeforeLeave.',
  },
  'dispatch-returned-false': {
    cause: 'Only a guard or a route listener refuses with false. After false from onDispatch, the action still runs.',
    fix: "Move the check to the route's guard, or return a redirect or throw new HttpError(403) in onDispatch.",
  },
};
