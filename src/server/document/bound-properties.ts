// Lit's server renderer writes a property binding as an attribute with the value's text, or else not at all. So
// `.checked=${0}` is served as checked, and `<textarea .value=${text}>` as empty. The renderer has no hook for this, so
// the values are changed on their way into it. The templates themselves stay as they are, which hydration relies on.
import { noChange, nothing, type TemplateResult } from 'lit';
import { getDirectiveClass, isTemplateResult } from 'lit/directive-helpers.js';
import { Directive, directive, type DirectiveClass } from 'lit/directive.js';
import { bindingsOf, type PropertyBinding } from './template-bindings.js';

/** A value that Lit has just passed over, and that belongs in the tag which it is writing. */
export interface Unwritten {
  readonly property: string;
  text: string;
}

/** Rendering is synchronous, and whoever collects Lit's output takes this before the next piece. */
export const unwritten: { current?: Unwritten } = {};

const BOOLEAN_PROPERTY =
  /^(async|autofocus|autoplay|checked|controls|default|defer|disabled|formnovalidate|hidden|ismap|loop|multiple|muted|novalidate|open|readonly|required|reversed|selected)$/;

/** The properties that give a field its value, and for which Lit writes no attribute. */
const UNWRITTEN_PROPERTIES = /* @__PURE__ */ new Map([
  ['textarea', ['value', 'defaultvalue', 'textcontent']],
  ['select', ['value', 'selectedindex']],
  ['input', ['defaultvalue', 'defaultchecked', 'valueasnumber', 'valueasdate']],
]);

type Change = (value: unknown) => unknown;

const isAbsent = (value: unknown): boolean => value === null || value === undefined || value === nothing;

const changingDirectives = /* @__PURE__ */ new WeakMap<
  DirectiveClass,
  (change: Change, values: unknown[]) => unknown
>();

/** For a directive's result, gives that of a subclass whose output goes through `change`. Otherwise `undefined`. */
function changingOutput(value: unknown, change: Change): unknown {
  const Original = getDirectiveClass(value);
  if (!Original) return undefined;
  let call = changingDirectives.get(Original);
  if (!call) {
    class Changing extends (Original as new (...args: unknown[]) => { render(...values: unknown[]): unknown }) {
      override render(...[changeOutput, values]: unknown[]): unknown {
        return (changeOutput as Change)(super.render(...(values as unknown[])));
      }
    }
    call = directive(Changing as unknown as DirectiveClass);
    changingDirectives.set(Original, call);
  }
  return call(change, (value as { values: unknown[] }).values);
}

class WhenRenderedDirective extends Directive {
  render(value: unknown, change: Change): unknown {
    return change(value);
  }
}

const whenRendered = /* @__PURE__ */ directive(WhenRenderedDirective);

/** Has `change` called with a binding's final value, after directives such as `live()`, when Lit renders the binding. */
function changeWhenRendered(value: unknown, change: Change): unknown {
  const changeFinal: Change = (output) =>
    output === noChange ? output : (changingOutput(output, changeFinal) ?? change(output));
  return whenRendered(value, changeFinal);
}

function textFor({ name }: PropertyBinding, value: unknown): string {
  if (name === 'defaultchecked') return value && value !== nothing ? 'true' : '';
  if (isAbsent(value)) return '';
  return String(name === 'valueasdate' ? Number(value) : value);
}

function noteUnwritten(binding: PropertyBinding, value: unknown): unknown {
  unwritten.current ??= { property: binding.name, text: '' };
  unwritten.current.text += binding.before + textFor(binding, value) + binding.after;
  return value;
}

/** `noChange` makes Lit write nothing. */
function asBoolean(value: unknown): unknown {
  if (!value || value === nothing) return noChange;
  return value === 'until-found' ? value : true;
}

function correctProperty(binding: PropertyBinding, value: unknown): unknown {
  const { tag, name, isWhole } = binding;
  if (UNWRITTEN_PROPERTIES.get(tag)?.includes(name))
    return changeWhenRendered(value, (final) => noteUnwritten(binding, final));
  // A custom element gets the value itself, so it must stay as it is.
  if (!isWhole || tag.includes('-')) return value;
  if (BOOLEAN_PROPERTY.test(name)) return changeWhenRendered(value, asBoolean);
  if (tag === 'input' && name === 'value') return changeWhenRendered(value, (final) => (isAbsent(final) ? '' : final));
  return value;
}

function correctTemplate(template: TemplateResult): TemplateResult {
  // A compiled template has no strings.
  if (!template.strings || !template.values.length) return template;
  const bindings = bindingsOf(template.strings);
  let values: unknown[] | undefined;
  for (let index = 0; index < bindings.length; index++) {
    const binding = bindings[index];
    const value = template.values[index];
    if (!binding) continue;
    const corrected = binding === 'child' ? withTrueProperties(value) : correctProperty(binding, value);
    if (corrected === value) continue;
    values ??= [...template.values];
    values[index] = corrected;
  }
  return values ? { ...template, values } : template;
}

function* correctEach(items: Iterable<unknown>): Iterable<unknown> {
  for (const item of items) yield withTrueProperties(item);
}

/** Gives content that Lit's server renderer writes with the state that its property bindings give it in a browser. */
export function withTrueProperties(content: unknown): unknown {
  if (typeof content !== 'object' || !content) return content;
  if (isTemplateResult(content)) return correctTemplate(content as TemplateResult);
  const ofDirective = changingOutput(content, withTrueProperties);
  if (ofDirective) return ofDirective;
  if (Array.isArray(content)) return content.map(withTrueProperties);
  // A generator may call helpers, so it must not run before Lit gets to it.
  return Symbol.iterator in content ? correctEach(content as Iterable<unknown>) : content;
}
