import { appProblems } from './app-problems.js';
import { dataProblems } from './data-problems.js';
import { routingProblems } from './routing-problems.js';
import { serverProblems } from './server-problems.js';

export type ProblemCode =
  keyof typeof routingProblems | keyof typeof appProblems | keyof typeof dataProblems | keyof typeof serverProblems;

/** Every error and warning of the kit. Only the development build holds it. */
export const catalogue: Readonly<Record<ProblemCode, { cause: string; fix: string }>> = /* @__PURE__ */ Object.assign(
  {},
  routingProblems,
  appProblems,
  dataProblems,
  serverProblems,
);
