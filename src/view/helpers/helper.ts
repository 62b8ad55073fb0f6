import type { Helpers, Lookup } from '../../dispatch/api/registries.js';
import { activeVisit } from '../scope.js';

/** Gives the custom helper that the app or a module has registered under this name. */
export const helper: Lookup<Helpers> = (name) => activeVisit().kernel.container.helper(name);
