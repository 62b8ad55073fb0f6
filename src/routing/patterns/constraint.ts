import type { Constraint, Parameter } from './steps.js';

/** A test for the whole of a text. Throws a `SyntaxError` for a malformed expression. */
export function anchored(expression: RegExp | string): RegExp {
  const { source, flags } = RegExp(
    expression,
    /\\p{/i.test(expression as string) && !(expression as RegExp).flags ? 'u' : undefined,
  );
  return RegExp(`^(?:${source})$`, flags.replace(/[gmsy]/g, '') + 's');
}

/** Errs towards yes: a wrong yes only costs time, where a wrong no would lose matches. */
function mayAccept(source: string, character: string): boolean {
  const atoms = source.match(/\[(\\.|[^\]])*]|\\.|[./]/g) ?? [];
  return atoms.some((atom) => /\\[pPux\d]|--/.test(atom) || RegExp(atom).test(character));
}

/** The step for a parameter that has a constraint. It crosses `separator` if the constraint can accept it. */
export function constrainedParameter(name: string, constraint: Constraint, separator: string): Parameter {
  let accepts: (text: string) => boolean;
  let crosses = false;
  let isLazy = false;
  if (constraint === Number) {
    accepts = (text) => /^\d+$/.test(text) && Number.isSafeInteger(+text);
  } else if (Array.isArray(constraint)) {
    accepts = (text) => constraint.includes(text);
    crosses = constraint.join().includes(separator);
  } else {
    const expression = anchored(constraint as RegExp | string);
    accepts = (text) => expression.test(text);
    crosses = mayAccept(expression.source, separator);
    isLazy = /[^\\][*+]\?/.test(expression.source);
  }
  return { type: 'parameter', name, stops: crosses ? '' : separator, constraint, accepts, isLazy };
}
