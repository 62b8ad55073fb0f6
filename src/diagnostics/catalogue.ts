import { appProblems } from './app-problems.js';
import { dataProblems } from './data-problems.js';
import { formProblems } from './form-problems.js';
import { historyProblems } from './history-problems.js';
import { pageProblems } from './page-problems.js';
import { routingProblems } from './routing-problems.js';
import { serverProblems } from './server-problems.js';
import { vaadinProblems } from './vaadin-problems.js';
import { viteProblems } from './vite-problems.js';

export type ProblemCode =
  | keyof typeof routingProblems
  | keyof typeof appProblems
  | keyof typeof historyProblems
  | keyof typeof pageProblems
  | keyof typeof dataProblems
  | keyof typeof formProblems
  | keyof typeof serverProblems
  | keyof typeof viteProblems
  | keyof typeof vaadinProblems;

/** Every error and warning of the kit. Only the development build holds it. */
export const catalogue: Readonly<Record<ProblemCode, { cause: string; fix: string }>> = /* @__PURE__ */ Object.assign(
  {},
  routingProblems,
  appProblems,
  historyProblems,
  pageProblems,
  dataProblems,
  formProblems,
  serverProblems,
  viteProblems,
  vaadinProblems,
);
