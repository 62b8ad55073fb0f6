export const serverProblems = {};
