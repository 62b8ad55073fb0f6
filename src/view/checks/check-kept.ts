// Development only. Ways to keep a page, or to open one as a dialog, that would otherwise do nothing without a word.
import { warn } from '../../diagnostics/problem.js';
import type { Visit } from '../../dispatch/state.js';

/** A template or the result of a directive. Lit keeps these two member names in all of its builds. */
interface LitValue {
  readonly _$litDirective$?: object;
  readonly values?: readonly unknown[];
}

const MAX_DEPTH = 8;

const reported = /* @__PURE__ */ new WeakSet<object>();

/** Warns of a route that asks for a module which the app does not have. */
export function checkModules({ kernel, chain }: Visit): void {
  const modules = { keepAlive: 'keep-alive', dialog: 'dialogs' };
  for (const route of chain) {
    const lacks = ([option, module]: [string, string]): boolean =>
      !!Reflect.get(route.definition, option) && !kernel.parts.some(({ name }) => name === module);
    const [option] = Object.entries(modules).find(lacks) ?? [];
    if (!option || reported.has(route)) continue;
    reported.add(route);
    warn('option-needs-module', `Route "${route.name}" has ${option}: true, but the app lacks the module for it`);
  }
}

/** The class of the `cache` directive that `value` hands `content` to. A minifier changes its name, but not its field's. */
function cacheAround(content: unknown, value: unknown, depth: number): object | undefined {
  const { _$litDirective$: directive, values } = (value ?? {}) as LitValue;
  if (!Array.isArray(values) || value === content || depth > MAX_DEPTH) return undefined;
  if (values[0] === content && String(directive).includes('_templateCache')) return directive;
  return values.map((each) => cacheAround(content, each, depth + 1)).find(Boolean);
}

/** Warns, once, of a layout that wraps the view in Lit's `cache`. */
export function checkCache(content: unknown, layoutResult: unknown): void {
  const isView = !!(content as LitValue | undefined)?._$litDirective$;
  const cache = isView ? cacheAround(content, layoutResult, 0) : undefined;
  if (!cache || reported.has(cache)) return;
  reported.add(cache);
  warn('cache-in-layout', 'A layout wraps its content in cache(), which keeps no page');
}
