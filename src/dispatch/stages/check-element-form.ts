// Development only.
import { warn } from '../../diagnostics/problem.js';
import type { Visit } from '../state.js';

/** An element never sees a form, so a submission that only shows one seems to work although it wrote nothing. */
export function checkElementForm({ method, url, target }: Visit, code: unknown): void {
  const element = target?.route?.definition.element;
  // Where the module has actions, the general check can name the one that was meant.
  const hasActions = Object.keys(code as object).some((name) => name.endsWith('Action') || name === 'onDispatch');
  if (!element || hasActions || ['GET', 'HEAD'].includes(method)) return;
  warn(
    'unrouted-submission',
    `${method} ${url.pathname} only showed <${element}>, and its form was not read`,
    `Give route "${target.name}" actions: { ${method}: 'save' }, and export saveAction from its import.`,
  );
}
