// A form's fields as the tree that its schema is given. Each node keeps its name, so that a message finds its way back.
import { problem } from '../../diagnostics/problem.js';
import { HttpError } from '../../dispatch/api/results.js';
import { stepsOf, type Step } from '../field-names.js';

export interface FieldNode {
  /** As the form writes it. */
  readonly name: string;
  readonly values: FormDataEntryValue[];
  /** By key, or else by index. */
  readonly children: Map<string | number, FieldNode>;
  /** Whether a single value is given as a list of one. `undefined` while nobody has said. */
  isList?: boolean | undefined;
}

const MAX_DEPTH = 16;
const MAX_INDEX = 9999;
const MAX_NAME_LENGTH = 1000;

const createNode = (name: string): FieldNode => ({ name, values: [], children: new Map() });

function refuse(name: string, reason: string): never {
  const { message, code } = problem('bad-field-name', `The field name ${JSON.stringify(name.slice(0, 80))} ${reason}`);
  throw Object.assign(new HttpError(400, message), { code });
}

export function hasIndexes({ children }: FieldNode): boolean {
  return typeof children.keys().next().value === 'number';
}

function childOf(node: FieldNode, key: string | number, name: string): FieldNode {
  const child = node.children.get(key) ?? createNode(name);
  node.children.set(key, child);
  return child;
}

function nestedNodeOf(root: FieldNode, name: string): FieldNode {
  if (name.length > MAX_NAME_LENGTH) refuse(name, `is longer than ${MAX_NAME_LENGTH} characters`);
  let node = root;
  let depth = 0;
  for (const [step, prefix] of stepsOf(name)) {
    if (++depth > MAX_DEPTH) refuse(name, `is more than ${MAX_DEPTH} levels deep`);
    if (step === '__proto__') refuse(name, 'holds __proto__');
    if (typeof step === 'number' && step > MAX_INDEX) refuse(name, `has an index over ${MAX_INDEX}`);
    if (step === null) node.isList = true;
    else if (node.values.length || (node.children.size && hasIndexes(node) !== (typeof step === 'number')))
      refuse(name, `clashes with another use of "${node.name}"`);
    else node = childOf(node, step, prefix);
  }
  if (node.children.size) refuse(name, `clashes with another use of "${node.name}"`);
  return node;
}

export function readFields(form: FormData, isNested: boolean): FieldNode {
  const root = createNode('');
  for (const [name, value] of form)
    (isNested ? nestedNodeOf(root, name) : childOf(root, name, name)).values.push(value);
  return root;
}

/** Makes a list of the field with this name, an empty one where nothing was sent. `[]` stands for each row. */
export function markList(root: FieldNode, name: string, isNested: boolean): void {
  const steps: Step[] = isNested
    ? name
        .replace(/\[\]$/, '')
        .split(/\[\]\.?/)
        .flatMap((part) => [null, ...[...stepsOf(part.replace(/^\[([^\]]+)\]/, '$1'))].map(([step]) => step)])
        .slice(1)
    : [name];
  let nodes = [root];
  for (const [index, step] of steps.entries()) {
    const isLast = index === steps.length - 1;
    nodes = nodes.flatMap((node) => {
      if (step === null) return [...node.children.values()];
      if (!isLast) return node.children.get(step) ?? [];
      return node.values.length ? [] : childOf(node, step, node === root ? name : `${node.name}.${step}`);
    });
  }
  for (const node of nodes) node.isList = true;
}

/** The rows of a list in order. Gaps close, as when the user has removed a row. */
export function rowsOf({ children }: FieldNode): FieldNode[] {
  return [...children].sort(([a], [b]) => Number(a) - Number(b)).map(([, row]) => row);
}

/** What the schema is given. `guessed` are the fields to try as lists. */
export function valueOf(node: FieldNode, guessed: ReadonlySet<FieldNode>): unknown {
  const { values, children, isList } = node;
  if (hasIndexes(node)) return rowsOf(node).map((row) => valueOf(row, guessed));
  if (!children.size && (isList || values.length > 1 || guessed.has(node))) return [...values];
  return values[0] ?? Object.fromEntries([...children].map(([key, child]) => [key, valueOf(child, guessed)]));
}

/** Makes a function that follows an issue's path. It gives the last node on it, and the name that the path means. */
export function pathFollower(root: FieldNode): (path: readonly string[]) => { node: FieldNode; name: string } {
  const rows = new Map<FieldNode, FieldNode[]>();

  function rowAt(node: FieldNode, index: string): FieldNode | undefined {
    const known = rows.get(node) ?? rowsOf(node);
    rows.set(node, known);
    return known[Number(index)];
  }

  return (path) => {
    let node = root;
    for (const [index, step] of path.entries()) {
      // What is wrong with one of a field's values is told of the field.
      if (node.values.length) break;
      const child = hasIndexes(node) ? rowAt(node, step) : node.children.get(step);
      if (!child) {
        const rest = path.slice(index).map((each) => (/^\d+$/.test(each) ? `[${each}]` : `.${each}`));
        return { node, name: (node.name + rest.join('')).replace(/^\./, '') };
      }
      node = child;
    }
    return { node, name: node.name };
  };
}
