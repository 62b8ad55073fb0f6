export const historyProblems = {
  'bad-history': {
    cause:
      "The option `history` is not one of the kit's histories, or `fromHistory` was given something else than a history of the package `history` 5.",
    fix: "Pass `hashHistory()`, `memoryHistory()` or `sharedHistory()`. Wrap an instance of the `history` package: `fromHistory(createBrowserHistory())`, from 'lit-route-stack/history'.",
  },
};
