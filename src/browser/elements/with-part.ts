import type { Part } from 'lit';
import { Directive, directive, type DirectiveResult } from 'lit/async-directive.js';

type OnPart = (part: Part) => void;

class WithPartDirective extends Directive {
  // Only a server would call it, and no server uses this directive.
  render(_value: unknown, _onPart: OnPart): void {}

  override update(part: Part, [value, onPart]: [unknown, OnPart]): unknown {
    onPart(part);
    return value;
  }
}

/** Renders a value, and tells a callback which part it is rendered in. */
export const withPart: (value: unknown, onPart: OnPart) => DirectiveResult =
  /* @__PURE__ */ directive(WithPartDirective);
