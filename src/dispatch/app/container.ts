import { didYouMean } from '../../diagnostics/nearest.js';
import { problem } from '../../diagnostics/problem.js';
import type { Config, FactoryContext } from '../api/registries.js';
import type { FactoryMap } from '../state.js';

/** Makes each service and helper on first use, once. */
export function createContainer(config: Config, services: FactoryMap, helpers: FactoryMap): FactoryContext {
  const inProgress: string[] = [];

  function lookupIn(kind: 'service' | 'helper', factories: FactoryMap): (name: string) => unknown {
    const made = new Map<string, unknown>();
    return (name) => {
      if (made.has(name)) return made.get(name);
      const label = `${kind} "${name}"`;
      const factory = factories.get(name);
      if (!factory) throw problem('unknown-factory', `Unknown ${label}`, __DEV__ && didYouMean(name, factories.keys()));
      if (inProgress.includes(label)) throw problem('factory-cycle', `Cycle: ${[...inProgress, label].join(' → ')}`);
      inProgress.push(label);
      try {
        return made.set(name, factory(container)).get(name);
      } finally {
        inProgress.pop();
      }
    };
  }

  const container = {
    config,
    service: lookupIn('service', services),
    helper: lookupIn('helper', helpers),
  } as FactoryContext;
  return container;
}
