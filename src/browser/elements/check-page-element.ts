// Development only. The mistakes with a route's element that would otherwise show a wrong page in silence.
import { nothing, type LitElement } from 'lit';
import { warn } from '../../diagnostics/problem.js';
import type { RouteNode } from '../../routing/route-node.js';

/** An element may be defined, or render the place for its child, a little after it has connected. */
const PATIENCE = 1000;

interface Shown {
  readonly element: HTMLElement & Partial<Pick<LitElement, 'renderRoot'>>;
  readonly page: { readonly route: RouteNode; readonly child: unknown };
  readonly outlet?: Element;
  readonly place?: string;
}

/** Callbacks that Vaadin Router calls, with what does their job here. */
const CALLBACKS = {
  onBeforeEnter: "Move it to the route's guard.",
  onBeforeLeave: 'Use app.block(), or confirmLeave() from lit-route-stack/forms.',
};

const warned = /* @__PURE__ */ new WeakMap<RouteNode, Set<string>>();

function warnOnce(route: RouteNode, ...warning: Parameters<typeof warn>): void {
  const messages = warned.get(route) ?? new Set();
  if (!messages.has(warning[1])) warn(...warning);
  warned.set(route, messages.add(warning[1]));
}

function isChildVisible({ element, outlet, place }: Shown): boolean {
  const root = element.renderRoot ?? element.shadowRoot;
  if (place !== 'slot' || !root) return !!(outlet ?? place);
  const slots = [...root.querySelectorAll('slot')];
  return slots.some((slot) => !slot.name || slot.assignedNodes().length);
}

/** Call it each time that a route's element is rendered. */
export function checkPageElement(shown: Shown): void {
  const { element, page } = shown;
  const { route } = page;
  const subject = `<${element.localName}> of route "${route.name}"`;
  for (const [callback, hint] of Object.entries(CALLBACKS)) {
    if (callback in element)
      warnOnce(route, 'uncalled-callback', `${subject} has ${callback}, which nothing calls`, hint);
  }
  const isDefined = (): boolean => !!customElements.get(element.localName);
  if (!isDefined() && route.definition.import)
    return warnOnce(route, 'undefined-element', `${subject} is not defined, although its import has loaded`);
  if (isDefined() && page.child === nothing) return;

  setTimeout(() => {
    if (shown.page !== page || !element.isConnected) return;
    if (!isDefined()) warnOnce(route, 'undefined-element', `${subject} is not defined`);
    else if (page.child !== nothing && !isChildVisible(shown))
      warnOnce(route, 'no-child-place', `${subject} has rendered no place for its child route`);
  }, PATIENCE);
}
