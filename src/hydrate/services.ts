// The services that `hydration({ services })` names: the browser starts with the values that the server had.
import { didYouMean } from '../diagnostics/nearest.js';
import { problem } from '../diagnostics/problem.js';
import type { FactoryContext } from '../dispatch/api/registries.js';
import type { Kernel } from '../dispatch/state.js';
import { headersByKernel } from '../view/helpers/response-headers.js';

export function checkServiceNames({ services }: Kernel, names: readonly string[]): void {
  for (const name of names) {
    if (services.has(name)) continue;
    const hint = __DEV__ && didYouMean(name, services.keys());
    throw problem(
      'unknown-factory',
      `hydration() names the service "${name}", which the config does not register`,
      hint,
    );
  }
}

/**
 * Makes each named service give the server's value, if the page has brought one. Call it as the app is made: an
 * element outside the outlet, or another module, may ask for the service before the app starts.
 */
export function useServerValues(kernel: Kernel, names: readonly string[], values: ReadonlyMap<string, unknown>): void {
  // In the browser, no other app shares these factories.
  const factories = kernel.services as Map<string, (context: FactoryContext) => unknown>;
  for (const name of names) if (values.has(name)) factories.set(name, () => values.get(name));
}

/**
 * A page that looks the same for everybody may be marked `public`, although its source now holds one visitor's values.
 * An app that sends `Vary` has told caches how its visitors differ.
 */
export function keepOutOfSharedCaches(kernel: Kernel): void {
  const headers = headersByKernel.get(kernel);
  const variesByVisitor = /\b(cookie|authorization)\b/i.test(headers?.get('vary') ?? '');
  if (!headers || variesByVisitor) return;
  const directives = headers.get('cache-control')?.split(/\s*,\s*/) ?? [];
  const forBrowser = directives.filter((directive) => !/^(public|private|s-maxage)\b/i.test(directive));
  headers.set('cache-control', ['private', ...forBrowser].join(', '));
  headers.delete('cdn-cache-control');
  headers.delete('surrogate-control');
}
