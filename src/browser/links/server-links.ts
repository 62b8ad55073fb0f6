import type { LinkActivity } from './link-state.js';

/**
 * On a server, a directive can write only its own attribute. So while a page renders, `note` gives a text to put after
 * an active link's URL, which the server then swaps for the class and `aria-current`.
 */
export const serverLinks: { note?: (classes: string, activity: LinkActivity) => string } = {};
