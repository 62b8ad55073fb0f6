export const vaadinProblems = {};
