import { CHUNK_FAILED } from '../dispatch/code.js';
import { problem } from '../diagnostics/problem.js';

const missingGlobal =
  /^(window|self|document|navigator|location|history|screen|(local|session)Storage|indexedDB|matchMedia|getComputedStyle|customElements|addEventListener|requestAnimationFrame|Image|Audio|Worker|Node|DOMParser|XMLHttpRequest|CSS\w*|\w*Element|\w+Observer) is not defined/;

function needsBrowser(error: unknown): boolean {
  const { name, message = '', code } = Object(error) as Partial<Error> & { code?: unknown };
  return name === 'ReferenceError' ? missingGlobal.test(message) : code === 'ERR_UNKNOWN_FILE_EXTENSION';
}

/** Replaces an error that comes from running browser code on Node with one that says so. Others stay as they are. */
export function explainBrowserOnly(error: unknown): unknown {
  const { code, cause, message } = Object(error) as Partial<Error> & { code?: unknown };
  const isImport = code === CHUNK_FAILED;
  const original = isImport ? cause : error;
  if (!needsBrowser(original)) return error;
  const what = String(message).split(` [${CHUNK_FAILED}]`)[0];
  const advice = isImport
    ? 'A module that it imports works only in a browser or a bundler. Import that one lazily, when isServer is false'
    : 'That code works only in a browser, and ran on Node. Run it only when isServer is false';
  return Object.assign(problem('browser-only', `${what}. ${advice}`), { cause: original });
}
