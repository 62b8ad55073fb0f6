export const pageProblems = {};
