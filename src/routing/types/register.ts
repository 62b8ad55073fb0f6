/**
 * Tells the compiler about an app's routes, so that names and parameters are checked everywhere. `routes` is a table
 * from `defineRoutes`, or an intersection of several. `defaultParams`, if given, makes those parameters optional
 * when building, and `meta` types each route's `meta`. Without `routes`, names are plain strings.
 *
 * @example
 * declare module 'lit-route-stack' {
 *   interface Register { routes: typeof routes; defaultParams: { locale: string } }
 * }
 */
export interface Register {}
