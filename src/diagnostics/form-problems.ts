export const formProblems = {};
