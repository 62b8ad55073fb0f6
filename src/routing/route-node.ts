import type { RouteDefinition } from './definition.js';
import { levelOf, type Level } from './level.js';
import { paramNamesOf, type Custom, type Program, type Step } from './patterns/steps.js';

/** A route in its place in the tree. */
export class RouteNode implements Program {
  /** The full name, such as `blog/post`. */
  declare readonly name: string;
  /** The object that the user wrote. */
  declare readonly definition: RouteDefinition;
  /** From the root to this route. */
  declare readonly chain: readonly RouteNode[];
  /** From the root to this route: one for each, and more where a Laminas route chains several. */
  declare readonly levels: readonly Level[];
  /** Those of all its levels, joined. */
  declare readonly steps: readonly Step[];
  /** In the order of declaration. */
  readonly children: RouteNode[] = [];
  /** Routes of lower rank are tried first. The index sets it. */
  rank = 0;
  starts: Program['starts'];
  /** Its `children` are a function, and their table has not been added yet. */
  declare isUnloaded: boolean;
  /** It came with its parent's lazy table, and was not added to that parent by name. */
  declare isFromLazyTable?: boolean;

  constructor(name: string, definition: RouteDefinition, parent: RouteNode | undefined) {
    const level = levelOf(name, definition);
    this.name = name;
    this.definition = definition;
    this.chain = parent ? [...parent.chain, this] : [this];
    this.levels = parent ? [...parent.levels, level] : [level];
    this.steps = parent ? parent.steps.concat(level.steps) : level.steps;
    this.isUnloaded = typeof definition.children === 'function';
    definition.adapt?.(this);
  }

  /** Whether a URL can end at this route. */
  get mayTerminate(): boolean {
    return (
      this.definition.mayTerminate ?? (this.definition.path !== undefined || !(this.children[0] || this.isUnloaded))
    );
  }
}

/** Whether `node` is `ancestor`, or lies below it and adds nothing to its path, as an index child does. */
export function sharesUrlOf(node: RouteNode, ancestor: string): boolean {
  const depth = node.chain.findIndex(({ name }) => name === ancestor);
  return depth >= 0 && node.chain.slice(depth + 1).every(({ definition }) => !definition.path);
}

/** What a route's own path and host capture, or `undefined` when the URL decides, as with `pairs()`. */
export function ownParamNames({ steps, chain }: RouteNode): readonly string[] | undefined {
  const own = steps.slice(chain.at(-2)?.steps.length);
  return (own as Partial<Custom>[]).some((step) => step.capture && !step.names) ? undefined : paramNamesOf(own);
}
