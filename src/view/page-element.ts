// What the browser and a server both need to render the element of a route. Hydration needs their templates to be equal.
import { html, type ReactiveElement, type TemplateResult } from 'lit';
import type { Context } from '../dispatch/api/context.js';
import type { Action } from '../dispatch/state.js';
import type { RouteNode } from '../routing/route-node.js';

export type Props = Readonly<Record<string, unknown>>;

/** With hydration, a server sets this attribute on an element whose light DOM holds its child. */
export const IN_SLOT_MARK = 'data-slots-child';

const templates = /* @__PURE__ */ new Map<string, TemplateStringsArray>();

/**
 * The element, with a place for its child inside it and another after it. `props` is a single binding, because Lit
 * would make a new element whenever the list of bindings changed. The comment ends the child's place, so that Lit never
 * clears nodes that the element has added to itself.
 */
export function elementTemplate(tag: string, props: unknown, inside: unknown, after: unknown): TemplateResult {
  let strings = templates.get(tag);
  if (!strings) {
    const raw = [`<${tag} .routeProps=`, '>', `<!--route-child--></${tag}>`, ''];
    strings = Object.assign(raw, { raw });
    templates.set(tag, strings);
  }
  return html(strings, props, inside, after);
}

/** What the route's `props` gives, or else the parameters that the element declares as reactive properties. */
export function propsOf({ definition }: RouteNode, context: Context): Props {
  if (definition.props) return (definition.props as Action)(context) as Props;
  const declared = (customElements.get(definition.element as string) as typeof ReactiveElement | undefined)
    ?.elementProperties;
  return Object.fromEntries(Object.entries(context.params).filter(([name]) => declared?.has(name)));
}
