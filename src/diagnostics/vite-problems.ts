export const viteProblems = {};
