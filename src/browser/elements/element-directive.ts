import { html, nothing, type ChildPart } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { clearPart, setCommittedValue } from 'lit/directive-helpers.js';
import type { Context } from '../../dispatch/api/context.js';
import { elementKeyOf } from '../../dispatch/stages/route-key.js';
import type { Visit } from '../../dispatch/state.js';
import type { RouteNode } from '../../routing/route-node.js';
import { IN_SLOT_MARK, propsOf } from '../../view/page-element.js';
import { scope } from '../../view/scope.js';
import { PageElement, type ElementPage } from './page-element.js';

/** Keeps the element of a route for as long as its key stays the same. */
class ElementDirective extends AsyncDirective {
  #shown?: PageElement;

  // Only a server would call it, and a server has a `renderElement` of its own.
  render(_page: ElementPage): void {}

  override update(part: ChildPart, [page]: [ElementPage]): unknown {
    const previous = this.#shown;
    if (previous?.page.key === page.key) return previous.update(page);
    if (previous) {
      previous.setConnected(false);
      // Lit's `keyed` would drop the old element without telling the directives inside it.
      clearPart(part);
      setCommittedValue(part);
    }
    const shown = new PageElement(page, this.isConnected, (template) => this.setValue(template));
    // Only hydration finds an element here already.
    if ((part.startNode as Comment).nextElementSibling?.hasAttribute(IN_SLOT_MARK)) shown.place = 'slot';
    this.#shown = shown;
    return shown.template();
  }

  protected override reconnected(): void {
    this.#shown?.setConnected(true);
  }

  protected override disconnected(): void {
    this.#shown?.setConnected(false);
  }
}

const elementDirective = /* @__PURE__ */ directive(ElementDirective);

/** The browser's `renderElement` hook. The app's own functions run here, so that their errors come before the commit. */
export function renderElement(route: RouteNode, visit: Visit, context: Context, child: unknown = nothing): unknown {
  const key = elementKeyOf(route, context);
  const props = propsOf(route, context);
  // In a template of its own, the directive stays the same one when its element turns from a view into a parent.
  return html`${elementDirective({ route, visit, context, key, props, child, rank: scope.composition?.rank })}`;
}
