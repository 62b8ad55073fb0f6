// Development only. Other routers join and read paths differently, and a table in their style fails here in silence.
import { warn } from '../../diagnostics/problem.js';
import type { RouteNode } from '../route-node.js';

/** The pattern of the nearest ancestor that has one. None where that ancestor has another kind of path. */
function patternAbove({ chain }: RouteNode): string | undefined {
  const path = chain.slice(0, -1).findLast(({ definition }) => definition.path)?.definition.path;
  return typeof path === 'string' ? path : undefined;
}

/** A child's pattern is joined to its parent's as it stands: no slash is added, and none is dropped. */
function checkJoin(node: RouteNode, path: string): void {
  const above = patternAbove(node);
  const parent = node.chain.at(-2);
  if (!above || !parent) return;
  const subject = `Route "${node.name}" has the path "${path}" under "${above}"`;
  const withoutPath =
    "For the page at the parent's own URL, leave the path out. If the page is a controller's action, also give the parent mayTerminate: false.";

  if (above.endsWith('/') && path.startsWith('/')) {
    const hint = path === '/' ? withoutPath : `Write "${path.slice(1)}", or take the last slash off the parent's path.`;
    warn('joined-path', `${subject}, which makes a double slash`, hint);
  } else if (/[\p{L}\d]\]*$/u.test(above) && /^[\p{L}:]/u.test(path)) {
    warn('joined-path', `${subject}, so it matches "${above}${path}"`, `Write "/${path}".`);
  } else if (path === '/' && !node.definition.children && parent.definition.mayTerminate !== false) {
    warn('joined-path', `${subject}, so it matches only with a trailing slash`, withoutPath);
  }
}

function checkWildcards({ name }: RouteNode, path: string): void {
  // A parameter's name runs over these marks, and has a warning of its own.
  const literals = path.replace(/\\.|:[^/:{[\]]+(\{[^}]*\})?/g, '');
  const wildcard = /\(\.[*+]\??\)|(?<=^|\/)\*+/.exec(literals)?.[0];
  if (wildcard) warn('literal-wildcard', `Route "${name}" matches "${wildcard}" as plain text, not as a wildcard`);
}

function checkRedirect({ name, definition: { redirect } }: RouteNode): void {
  const target = typeof redirect === 'object' ? redirect?.route : redirect;
  if (typeof target === 'function') warn('redirect-not-a-name', `The redirect of route "${name}" is a function`);
  else if (typeof target === 'string' && /^(\.{0,2}\/|https?:)/.test(target))
    warn('redirect-not-a-name', `Route "${name}" redirects to "${target}", which is a URL and not a route's name`);
}

/** Warns of the habits that people bring from other routers. */
export function checkHabits(node: RouteNode): void {
  const { path, adapt } = node.definition;
  // A table from Laminas has been written for these very rules.
  if (adapt) return;
  checkRedirect(node);
  if (typeof path !== 'string') return;
  checkJoin(node, path);
  checkWildcards(node, path);
}
