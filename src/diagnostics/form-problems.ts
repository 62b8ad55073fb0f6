export const formProblems = {
  'blocker-returned-nothing': {
    cause: 'A navigation goes on only when every blocker returns true. Returning nothing blocks it, as false does.',
    fix: "Return true wherever the user may leave, as in app.block(() => !hasDraft || confirm('Leave?')).",
  },
};
