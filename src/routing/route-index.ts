import { mayTerminate, type RouteNode } from './route-node.js';
import type { Step } from './steps.js';

/**
 * A tree of path segments that narrows a path down to the few routes that could match it. It never decides a match:
 * it may offer too many routes, but never too few.
 */
export interface RouteIndex {
  /** The routes that a URL can end at, in the order in which they are tried. A rank is a position in this list. */
  readonly ranked: readonly RouteNode[];
  readonly root: Branch;
}

interface Branch {
  readonly literals: Map<string, Branch>;
  /** For a segment that holds a parameter or a translated word. */
  variable: Branch | undefined;
  /** The ranks of the routes whose path ends here. */
  readonly ending: number[];
  /** The ranks of the routes whose path may go on from here in ways that the tree does not follow. */
  readonly open: number[];
}

/** Each optional part doubles a route's entries, so only the first few are followed. */
const MAX_FORKS = 4;
const VARIABLE = '\0';

const createBranch = (): Branch => ({ literals: new Map(), variable: undefined, ending: [], open: [] });

function branchAt(branch: Branch, segments: string[]): Branch {
  for (const segment of segments) {
    if (segment.includes(VARIABLE)) {
      branch = branch.variable ??= createBranch();
    } else {
      if (!branch.literals.has(segment)) branch.literals.set(segment, createBranch());
      branch = branch.literals.get(segment)!;
    }
  }
  return branch;
}

function insert(root: Branch, rank: number, steps: readonly Step[], outline: string, forks: number): void {
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index]!;
    if (typeof step === 'string') {
      outline += step;
    } else if (step.type === 'word' || (step.type === 'parameter' && step.stops.includes('/'))) {
      outline += VARIABLE;
    } else if (step.type === 'optional' && forks++ < MAX_FORKS) {
      insert(root, rank, steps.slice(index + 1 + step.length), outline, forks);
    } else {
      // The last segment is unfinished, so the route is filed under those before it.
      branchAt(root, outline.split('/').slice(0, -1)).open.push(rank);
      return;
    }
  }
  branchAt(root, outline.split('/')).ending.push(rank);
  // The root is one URL, whether a pattern spells it "/" or "".
  if (/^\0*$/.test(outline)) branchAt(root, ['', '']).ending.push(rank);
}

function inOrder(siblings: Iterable<RouteNode>): RouteNode[] {
  return [...siblings]
    .reverse()
    .sort((a, b) => (b.definition.priority ?? 0) - (a.definition.priority ?? 0))
    .flatMap((node) => [node, ...inOrder(node.children)]);
}

export function createIndex(nodes: Iterable<RouteNode>): RouteIndex {
  const ranked = inOrder([...nodes].filter(({ chain }) => !chain[1])).filter(mayTerminate);
  const root = createBranch();
  ranked.forEach(({ levels }, rank) =>
    insert(
      root,
      rank,
      levels.flatMap(({ path }) => path),
      '',
      0,
    ),
  );
  return { ranked, root };
}

function collect(branch: Branch | undefined, text: string, at: number, ranks: number[]): void {
  while (branch) {
    for (const rank of branch.open) ranks.push(rank);
    if (at > text.length) {
      for (const rank of branch.ending) ranks.push(rank);
      return;
    }
    let end = text.indexOf('/', at);
    if (end < 0) end = text.length;
    const literal: Branch | undefined = branch.literals.size ? branch.literals.get(text.slice(at, end)) : undefined;
    at = end + 1;
    if (literal) collect(branch.variable, text, at, ranks);
    branch = literal ?? branch.variable;
  }
}

/** The ranks of the routes that could match a decoded path, best first. */
export function candidates({ root }: RouteIndex, text: string): number[] {
  const ranks: number[] = [];
  collect(root, text, 0, ranks);
  return ranks.length > 1 ? [...new Set(ranks)].sort((a, b) => a - b) : ranks;
}
