import type { PageRequest } from '../../dispatch/visit/visit.js';
import type { NavigateOptions } from '../options.js';

/** What starts a navigation. A traversal is Back, Forward or a jump: the history has moved already. */
export type Cause = 'start' | 'traversal' | 'reload' | 'call';

export interface NavigationRequest extends NavigateOptions, Pick<PageRequest, 'url' | 'method' | 'form' | 'submitter'> {
  readonly cause: Cause;
  /** The form that was submitted shows a failure itself, so its page stays. */
  readonly staysOnFailure?: boolean;
}

/** A navigation under way. */
export interface Navigation extends NavigationRequest {
  readonly signal: AbortSignal;
  /** Its history entry is written and its page is on show, so nothing can supersede it. */
  hasCommitted?: boolean;
}
