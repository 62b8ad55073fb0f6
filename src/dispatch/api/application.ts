import type { HeadHelpers } from '../../head/helpers.js';
import type { TreeRouteStack } from '../../routing/index.js';
import type { AppEvent, CustomEventName, EventData, EventName, ListenerOptions } from './events.js';
import type { FactoryContext } from './registries.js';
import type { UrlBuilder } from './url-builder.js';

/** The app as modules see it: the part that is the same in the browser, on a server and in tests. */
export interface Application extends HeadHelpers, FactoryContext {
  readonly router: TreeRouteStack;
  /** Builds the URL of a route. */
  readonly url: UrlBuilder;
  /** Adds a listener, and returns a function that removes it. */
  on<Type extends EventName>(
    type: Type,
    listener: (event: AppEvent<Type>) => unknown,
    options?: ListenerOptions,
  ): () => void;
  /** Runs the listeners of a custom event, one after another. Rejects when one of them throws. */
  trigger<Type extends CustomEventName>(
    type: Type,
    ...data: undefined extends EventData<Type> ? [data?: EventData<Type>] : [data: EventData<Type>]
  ): Promise<void>;
}
