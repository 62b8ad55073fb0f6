import type { HeadEntry, HeadLayer } from '../../head/entry.js';
import { headHelpers, type HeadHelpers } from '../../head/helpers.js';
import { mergeLayers } from '../../head/merge.js';
import { translateFor } from './visit.js';
import type { Visit } from '../state.js';

export function layersOf(visit: Visit, templateLayers: Iterable<HeadLayer>): HeadLayer[] {
  const { kernel, page } = visit;
  const layers = [kernel.head, page.head, page.errorHead ?? [], ...templateLayers].flat();
  return kernel.hooks.arrangeHead?.(visit, layers) ?? layers;
}

/** The head of a page: the entries of the app, of the action and of these templates, merged. */
export function headOf(visit: Visit, templateLayers: Iterable<HeadLayer>): HeadEntry[] {
  return mergeLayers(layersOf(visit, templateLayers));
}

/** Head helpers that write to `layer`. */
export function headHelpersFor(layer: HeadLayer, getVisit: () => Visit): HeadHelpers {
  return headHelpers({
    add(entry) {
      layer.entries.push(entry);
      getVisit().kernel.environment.headChanged?.();
    },
    read() {
      const visit = getVisit();
      return headOf(visit, visit === visit.kernel.current ? visit.kernel.environment.templateLayers : []);
    },
    translate: (text) => translateFor(getVisit(), text),
  });
}
