// Folds a list of outlines into a small tree that gives the same answers as trying them in order.
import type { Branch } from '../../server/chunks/chunk-table.js';
import type { Segment, Split } from './outlines.js';

interface Fork {
  readonly segment: Segment;
  readonly children: Node[];
}
interface Leaf {
  readonly tail: string;
  readonly group: number;
}
type Node = Fork | Leaf;

/** Whether one URL might enter both. It errs towards yes. */
function overlaps(segment: Segment, other: Node): boolean {
  if ('tail' in other) return other.tail !== '';
  const [first, second] = segment.literal === undefined ? [other.segment, segment] : [segment, other.segment];
  if (first.literal === undefined) return true;
  if (second.literal !== undefined) return first.literal === second.literal;
  return RegExp(`^${second.pattern}$`, 's').test(first.literal);
}

function insert(nodes: Node[], { segments, tail }: Split, group: number): void {
  for (const segment of segments) {
    // Joining an earlier fork than the last rival would put this route ahead of one that outranks it.
    let fork = nodes.findLast((node) => overlaps(segment, node));
    if (!fork || 'tail' in fork || fork.segment.pattern !== segment.pattern) {
      fork = { segment, children: [] };
      nodes.push(fork);
    }
    nodes = fork.children;
  }
  if (!nodes.some((node) => 'tail' in node && node.tail === tail)) nodes.push({ tail, group });
}

const groupsIn = (node: Node): number[] => ('tail' in node ? [node.group] : node.children.flatMap(groupsIn));

/** `rivals` are the nodes of other forks that a URL goes on to when none of `nodes` takes it. */
function fold(nodes: readonly Node[], rivals: readonly Node[], depth: number): Branch[] {
  return nodes.map((node, index): Branch => {
    if ('tail' in node) return [`${node.tail}$`, node.group];
    const { segment, children } = node;
    const later = [...nodes.slice(index + 1), ...rivals]
      .filter((other) => overlaps(segment, other))
      .flatMap((other) => ('tail' in other ? [other] : other.children));
    const own = groupsIn(node);
    // A section whose pages all need the same files is known by its first segments.
    const isSection = depth > 0 && segment.literal !== undefined && own.length > 1;
    if (isSection && [...own, ...later.flatMap(groupsIn)].every((group) => group === own[0]))
      return [segment.pattern, own[0]!];
    const branches = fold(children, later, depth + 1);
    const only = branches.length === 1 && !('tail' in children[0]! && children[0].tail) && branches[0];
    return only ? [segment.pattern + only[0], only[1]] : [segment.pattern, branches];
  });
}

/** Takes each outline with the number of its group of files, in the order in which the router tries them. */
export function branchesOf(outlines: readonly (readonly [Split, number])[]): Branch[] {
  const root: Node[] = [];
  for (const [outline, group] of outlines) insert(root, outline, group);
  return fold(root, [], 0);
}
