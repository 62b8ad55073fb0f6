import type { ChildPart } from 'lit';
import { AsyncDirective, directive, type DirectiveResult } from 'lit/async-directive.js';
import type { Region } from './region.js';

class RegionDirective extends AsyncDirective {
  #part?: ChildPart;
  #region?: Region;

  // A server calls only this. Its markup is that of a list too, so that the browser can hydrate it.
  render(_getRegion: () => Region, content: unknown): unknown {
    return [content];
  }

  override update(part: ChildPart, [getRegion, content]: [() => Region, unknown]): unknown {
    const region = getRegion();
    if (region !== this.#region) this.#release();
    this.#part = part;
    this.#region = region;
    region.showIn(part);
    return [content];
  }

  /** Lit calls this before it removes any node, so the region can still leave in one piece. */
  protected override disconnected(): void {
    this.#release();
  }

  protected override reconnected(): void {
    // A parent that comes back may have another child by now, and its render follows.
    if (this.#part && this.#region?.visit.page.phase === 'visible') this.#region.showIn(this.#part);
  }

  #release(): void {
    if (this.#part && this.#region?.isIn(this.#part)) this.#region.hide();
  }
}

/** Renders content in a region, whose DOM is kept when something else takes its place. */
export const inRegion: (getRegion: () => Region, content: unknown) => DirectiveResult =
  /* @__PURE__ */ directive(RegionDirective);
