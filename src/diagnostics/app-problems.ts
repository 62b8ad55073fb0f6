export const appProblems = {};
