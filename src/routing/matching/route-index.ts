import type { PageOptions, RouteDefinition } from '../definition.js';
import type { RouteNode } from '../route-node.js';
import type { Step } from '../patterns/steps.js';

/**
 * A tree of path segments that narrows a path down to the few routes that could match it. It never decides a match:
 * it may offer too many routes, but never too few.
 */
export interface Branch {
  /** By the hash of a segment. */
  literals?: Map<number, Branch>;
  /** For a segment that holds a parameter or a translated word. */
  variable?: Branch;
  /** The routes whose path ends here. */
  ending?: RouteNode[];
  /** The routes whose path may go on from here in ways that the tree does not follow. */
  open?: RouteNode[];
}

/** Gives what is tried in place of a route whose children have not loaded, and nothing for any other route. */
export type StandInFor = (node: RouteNode) => RouteNode | undefined;

/** Each optional part doubles a route's entries, so only the first few are followed. */
const MAX_FORKS = 4;
/** Stands for unknown text in the outline of a route's path. */
const VARIABLE = '\0';

// Branches that all have one shape are faster to walk.
const createBranch = (): Branch => ({ literals: undefined, variable: undefined, ending: undefined, open: undefined });

/** Several times faster than cutting the segment out as a key. A collision only adds a candidate. */
function hashOf(text: string, start: number, end: number): number {
  let hash = 0;
  while (start < end) hash = (hash * 31 + text.charCodeAt(start++)) & 0xffffff;
  return hash;
}

function branchAt(branch: Branch, segments: string[]): Branch {
  for (const segment of segments) {
    if (segment.includes(VARIABLE)) {
      branch = branch.variable ??= createBranch();
    } else {
      const hash = hashOf(segment, 0, segment.length);
      const literals = (branch.literals ??= new Map<number, Branch>());
      literals.set(hash, (branch = literals.get(hash) ?? createBranch()));
    }
  }
  return branch;
}

function insert(root: Branch, node: RouteNode, steps: readonly Step[], outline: string, forks: number): void {
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index]!;
    if (typeof step === 'string') {
      outline += step;
    } else if (step.type === 'word' || (step.type === 'parameter' && step.stops.includes('/'))) {
      outline += VARIABLE;
    } else if (step.type === 'optional' && forks++ < MAX_FORKS) {
      insert(root, node, steps.slice(index + 1 + step.length), outline, forks);
    } else if (step.type !== 'condition') {
      // The last segment is unfinished, so the route is filed under those before it.
      (branchAt(root, outline.split('/').slice(0, -1)).open ??= []).push(node);
      return;
    }
  }
  (branchAt(root, outline.split('/')).ending ??= []).push(node);
  // A pattern that can match the empty text matches "/" too.
  if (!outline.includes('/')) insert(root, node, [], '/', forks);
}

/** Whether a child with no path is the page at this route's own URL. Between controllers, the parent is, as in Laminas. */
function hasIndexChild(node: RouteNode): boolean {
  const parent: RouteDefinition & PageOptions = node.definition;
  return node.children.some(({ definition }: { definition: RouteDefinition & PageOptions }) => {
    const namesItsPage = definition.view || definition.element || definition.import;
    return !definition.path && (namesItsPage || parent.element || typeof parent.children === 'function');
  });
}

/** Indexes the routes that a URL can end at, and gives each its rank. */
export function createIndex(nodes: Iterable<RouteNode>, standInFor?: StandInFor): Branch {
  const root = createBranch();
  let rank = 0;
  const visit = (siblings: RouteNode[]): void => {
    for (const node of siblings.reverse().sort((a, b) => (b.definition.priority ?? 0) - (a.definition.priority ?? 0))) {
      const comesAfterChildren = hasIndexChild(node);
      if (comesAfterChildren) visit([...node.children]);
      node.rank = rank++;
      const route = standInFor?.(node) ?? node;
      if (route.mayTerminate) insert(root, route, route.steps, '', 0);
      if (!comesAfterChildren && node.children[0]) visit([...node.children]);
    }
  };
  visit([...nodes].filter(({ chain }) => !chain[1]));
  return root;
}

/** Both lists are in order of rank, and so is the result. Most paths meet only one list, which is not copied. */
function merge(
  found: readonly RouteNode[] | undefined,
  more: readonly RouteNode[] | undefined,
): readonly RouteNode[] | undefined {
  return found && more ? [...new Set([...found, ...more])].sort((a, b) => a.rank - b.rank) : (found ?? more);
}

/** The routes that could match a decoded path from `at` on, in the order in which they must be tried. */
export function candidates(branch: Branch | undefined, text: string, at = 0): readonly RouteNode[] | undefined {
  if (!branch) return undefined;
  if (at > text.length) return merge(branch.open, branch.ending);
  let end = text.indexOf('/', at);
  if (end < 0) end = text.length;
  const literal = candidates(branch.literals?.get(hashOf(text, at, end)), text, end + 1);
  return merge(branch.open, merge(literal, candidates(branch.variable, text, end + 1)));
}
