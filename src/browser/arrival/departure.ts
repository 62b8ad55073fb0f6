/** What was so just before the page changed. */
export interface Departure {
  /** The app is embedded, and the user is busy outside it. */
  readonly isUnattended?: boolean;
  /** The dialog that Back or Forward is closing. */
  readonly dialog?: Element | false;
  /** The navigation stays within a route that has `keepScroll`. */
  readonly keepsScroll?: boolean;
  /** The navigation stays within a route that has `keepFocus`. */
  readonly keepsFocus?: boolean;
  /** Some element had the focus. */
  readonly hadFocus?: boolean;
}
