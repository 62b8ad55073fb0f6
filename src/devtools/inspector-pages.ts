import { pageStores } from '../browser/keep-alive/keep-alive.js';
import type { Kernel, Visit } from '../dispatch/state.js';
import { section, table } from './inspector-markup.js';

const row = ({ url, match }: Visit, state: string): string[] => [url.pathname + url.search, match?.name ?? '', state];

/** The pages that are alive. It is left out while that is the current page alone. */
export function pagesSection(kernel: Kernel): unknown {
  const { current, hooks } = kernel;
  const behind = hooks.overlay?.behind;
  const hidden = [...(pageStores.get(kernel)?.hidden.values() ?? [])].toReversed();
  const others = [...(behind ? [row(behind, 'behind the dialog')] : []), ...hidden.map((visit) => row(visit, 'kept'))];
  if (!others.length) return undefined;
  const rows = [row(current, current.isDialog ? 'dialog' : 'visible'), ...others];
  return section('Pages', table(['URL', 'Route', 'State'], rows));
}
