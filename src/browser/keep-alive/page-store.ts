// Which pages are hidden, and which regions they need. Sibling pages share the regions of their parents.
import type { Page } from '../../dispatch/page.js';
import type { Visit } from '../../dispatch/state.js';
import { Region } from './region.js';

export class PageStore {
  /** The hidden pages by their paths. The one that was left longest ago is first. */
  readonly hidden: Map<string, Visit> = new Map();
  readonly #regions = new Map<string, Region>();
  /** The keys of each page's regions, innermost first, each with whether its route lets it be kept. */
  readonly #claims = new WeakMap<Page, Map<string, boolean>>();
  #visible?: Visit;

  constructor(private readonly max: number) {}

  /** Notes, as a page is composed, that it is made with this region. */
  claim({ page }: Visit, key: string, mayBeKept: boolean): void {
    this.#claims.set(page, this.#claimsOf(page).set(key, mayBeKept));
  }

  /** The region for a page that is being rendered. */
  regionFor(visit: Visit, key: string): Region {
    const region = this.#regions.get(key) ?? new Region(visit);
    region.visit = visit;
    this.#regions.set(key, region);
    return region;
  }

  /** Called when one page takes the place of another, before the render. Returns whether the page that was left is kept. */
  replace(left: Visit, next: Visit): boolean {
    this.#visible = next;
    const wanted = this.#claimsOf(next.page);
    const own = [...this.#claimsOf(left.page).keys()];
    // Outer regions go first, because their scroll positions depend on the height of the inner ones.
    for (const key of own.toReversed()) if (!wanted.has(key)) this.#regions.get(key)?.hide();

    const path = left.url.pathname;
    const [innermost] = this.#keptRegionsOf(left);
    const isKept = !!innermost && !innermost.isDiscarded && !left.page.failure && path !== next.url.pathname;
    // The user may try again after a passing fault. But a page that is refused or gone must not come back.
    if (next.page.status < 500) this.#evict(next.url.pathname);
    if (isKept) {
      this.#evict(path);
      this.hidden.set(path, left);
      left.page.hide();
    }
    for (const oldest of [...this.hidden.keys()].slice(0, -this.max)) this.#evict(oldest);
    this.#dropUnusedRegions();
    return isKept;
  }

  /** Forgets the pages that `matches` picks. A visible one stays as it is, but is not kept once the user leaves it. */
  forget(matches: (visit: Visit) => boolean): void {
    for (const [path, visit] of this.hidden) if (matches(visit)) this.#evict(path);
    this.#dropUnusedRegions();
    const [innermost] = this.#visible && matches(this.#visible) ? this.#keptRegionsOf(this.#visible) : [];
    if (innermost) innermost.isDiscarded = true;
  }

  /** Forgets all pages, and with them the parents of the visible page. */
  clear(): void {
    this.forget(() => true);
    for (const region of this.#regions.values()) region.isDiscarded = true;
  }

  /** Releases everything, because the app has stopped. */
  dispose(): void {
    this.#visible = undefined;
    this.clear();
  }

  #claimsOf(page: Page | undefined): Map<string, boolean> {
    return (page && this.#claims.get(page)) ?? new Map();
  }

  #keptRegionsOf({ page }: Visit): Region[] {
    return [...this.#claimsOf(page)].flatMap(([key, mayBeKept]) => (mayBeKept && this.#regions.get(key)) || []);
  }

  #evict(path: string): void {
    this.hidden.get(path)?.page.dispose();
    this.hidden.delete(path);
  }

  #dropUnusedRegions(): void {
    const visible = this.#claimsOf(this.#visible?.page);
    const kept = new Set([...this.hidden.values()].flatMap((visit) => this.#keptRegionsOf(visit)));
    for (const [key, region] of this.#regions) {
      const isUsed = visible.has(key) || (kept.has(region) && !region.isDiscarded);
      if (!isUsed) this.#regions.delete(key);
    }
  }
}
