import { problem } from '../../diagnostics/problem.js';
import { constrainedParameter } from './constraint.js';
import { own } from '../own.js';
import type { Constraint, Optional, Step } from './steps.js';

// A literal, a parameter with its delimiters, a word, an escaped character, or any other single character.
const PATH_TOKEN = /([^\\:{[\]]+)|:([^/:{[\]]+)(?:{([^}]+)})?:?|{([^}]+)}|\\?./gs;
const HOST_TOKEN = /([^:{[\]]+)|:([^.:{[\]]+)(?:{([^}]+)})?:?|./gs;

const faults: Record<string, string> = {
  '[': 'This "[" is never closed.',
  ']': 'This "]" closes nothing.',
  ':': 'This ":" has no name after it.',
  '{': 'This "{" needs some text and then a "}". A host cannot hold translated words.',
  '\\': 'This "\\" has nothing to escape.',
};

// Routes share their equal steps, so that matching in a large table touches little more memory than in a small one.
const sharedSteps = /* @__PURE__ */ new Map<string, Step>();
/** Keeps a server that makes routes without end from holding on to them. */
const MAX_SHARED = 1e4;

function shared(key: string, step: Step): Step {
  const known = sharedSteps.get(key);
  if (known) return known;
  if (sharedSteps.size > MAX_SHARED) sharedSteps.clear();
  sharedSteps.set(key, step);
  return step;
}

/** Turns a path pattern (`separator` is `/`) or a host pattern (`.`) into steps. Throws if it is malformed. */
export function parsePattern(
  route: string,
  pattern: string,
  separator: '/' | '.',
  constraints: Readonly<Record<string, Constraint>> | undefined,
): Step[] {
  const steps: Step[] = [];
  const open: [part: Optional, firstStep: number, position: number][] = [];
  const malformed = (position: number): Error =>
    problem(
      'malformed-pattern',
      `Route "${route}": bad "${pattern[position]}" at character ${position + 1} of "${pattern}"`,
      __DEV__ && `  ${pattern}\n  ${' '.repeat(position)}^ ${faults[pattern[position]!]}`,
    );

  const tokens = separator === '/' ? PATH_TOKEN : HOST_TOKEN;
  tokens.lastIndex = 0;
  for (let found; (found = tokens.exec(pattern));) {
    const [token, literal, name, delimiters, key] = found;
    if (literal) {
      steps.push(shared(literal, literal));
    } else if (name) {
      const constraint = own(constraints, name);
      try {
        steps.push(
          constraint
            ? constrainedParameter(name, constraint, separator)
            : shared(token + separator, { type: 'parameter', name, stops: delimiters ?? separator }),
        );
      } catch (error) {
        throw problem('malformed-constraint', `Route "${route}": bad constraint for "${name}": ${error}`);
      }
    } else if (key) {
      steps.push({ type: 'word', key });
    } else if (token[1]) {
      steps.push(token[1]);
    } else if (token === '[') {
      const part: Optional = { type: 'optional', length: 0 };
      open.push([part, steps.push(part), found.index]);
    } else if (token === ']' && open[0]) {
      const [part, firstStep] = open.pop()!;
      part.length = steps.length - firstStep;
    } else {
      throw malformed(found.index);
    }
  }
  if (open[0]) throw malformed(open[0][2]);
  return steps;
}
