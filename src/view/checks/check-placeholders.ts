// Development only. Content for a region that a layout lacks is no mistake, unless an empty region has nearly its name.
import { didYouMean } from '../../diagnostics/nearest.js';
import { warn } from '../../diagnostics/problem.js';
import type { Kernel } from '../../dispatch/state.js';
import { findKernel } from '../scope.js';

interface Names {
  readonly regions: Set<string>;
  /** Since the last check. */
  readonly filled: Set<string>;
  readonly reported: Set<string>;
}

const namesByKernel = /* @__PURE__ */ new WeakMap<Kernel, Names>();

const withoutDigits = (name: string): string => name.replace(/\d/g, '');

function check({ regions, filled, reported }: Names): void {
  for (const name of filled) {
    if (regions.has(name) || reported.has(name)) continue;
    const empty = [...regions].filter((other) => !filled.has(other) && withoutDigits(other) !== withoutDigits(name));
    const hint = didYouMean(name, empty);
    if (!hint) continue;
    reported.add(name);
    warn('unknown-placeholder', `The placeholder "${name}" has content, but no region`, hint);
  }
  filled.clear();
}

export function notePlaceholder(name: string, kind: 'regions' | 'filled'): void {
  const kernel = findKernel();
  if (!kernel) return;
  const names = namesByKernel.get(kernel) ?? { regions: new Set(), filled: new Set(), reported: new Set() };
  namesByKernel.set(kernel, names);
  // Later, since a layout or an element may bring the region after the view has filled it.
  if (kind === 'filled' && !names.filled.size) setTimeout(() => check(names));
  names[kind].add(name);
}
