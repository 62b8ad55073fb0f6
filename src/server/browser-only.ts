import { CHUNK_FAILED } from '../dispatch/stages/code.js';
import { problem } from '../diagnostics/problem.js';

const missingGlobal =
  /^(window|self|document|navigator|location|history|screen|(local|session)Storage|indexedDB|matchMedia|getComputedStyle|customElements|addEventListener|requestAnimationFrame|Image|Audio|Worker|Node|DOMParser|XMLHttpRequest|CSS\w*|\w*Element|\w+Observer) is not defined/;

function adviceFor(error: unknown, isImport: boolean): string | undefined {
  const { name, message = '', code } = Object(error) as Partial<Error> & { code?: unknown };
  if (code === 'ERR_UNKNOWN_FILE_EXTENSION')
    return 'Node cannot import that file. Build the server with vite build --ssr, and run tests with Vitest';
  if (code === 'no-browser') return 'Keep the config in a file of its own, which does not call createApp()';
  if (name !== 'ReferenceError' || !missingGlobal.test(message)) return undefined;
  return isImport
    ? 'It, or a module that it imports, needs a browser as it loads. Run that code, or import that module, only when isServer is false'
    : 'That code works only in a browser, and ran on Node. Run it only when isServer is false';
}

/** Replaces an error that comes from running browser code on Node with one that says so. Others stay as they are. */
export function explainBrowserOnly(error: unknown): unknown {
  const { code, cause, message } = Object(error) as Partial<Error> & { code?: unknown };
  const isImport = code === CHUNK_FAILED;
  const original = isImport ? cause : error;
  const advice = adviceFor(original, isImport);
  if (!advice) return error;
  const what = String(message).replace(/ \[(chunk-failed|no-browser)\].*/s, '');
  return Object.assign(problem('browser-only', `${what}. ${advice}`), { cause: original });
}
