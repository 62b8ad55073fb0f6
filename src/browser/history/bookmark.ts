import { withoutFragment } from '../../routing/parse-url.js';

type Slot = { readonly key: string; readonly index: number };

const currentSlot = (): Slot | null | undefined =>
  (window as { navigation?: { currentEntry: Slot | null } }).navigation?.currentEntry;

/**
 * Notes where the browser's history is. The result tells how many entries it has moved since, or `undefined` for a
 * jump of unknown length. It is asked only about an entry that was made out of the app's sight: by a fragment link, or
 * while the app was not running.
 */
export function bookmark(): (event?: Event) => number | undefined {
  const slot = currentSlot();
  const { href } = location;
  const { length } = history;
  const page = withoutFragment(location);
  return (event) => {
    const now = currentSlot();
    if (slot && now?.key === slot.key) return 0;
    // An entry that the browser has dropped has the index -1.
    if (slot && now && slot.index >= 0) return now.index - slot.index;

    // Without the Navigation API, only the URL tells.
    if (location.href === href) return 0;
    // A new fragment is nearly always a new entry, but with no event and no growth it is other code's replace.
    const mayBeNewEntry = !!event || history.length !== length;
    if (mayBeNewEntry && location.href.startsWith(`${page}#`)) return 1;
    return event?.isTrusted ? undefined : 0;
  };
}
