// Runs a test's code in the page. Selectors, matchers and the copying of values are Playwright's own page scripts,
// so that they mean the same in each engine. It does not export those: they are read from the pinned version's bundle.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setTimeout as wait } from 'node:timers/promises';
import { runInThisContext } from 'node:vm';

const bundle = readFileSync(createRequire(import.meta.url).resolve('playwright-core/lib/coreBundle'), 'utf8');

function pageScript(name, value) {
  const literal = bundle.match(
    new RegExp(`generated/${name}Source\\.ts"\\(\\) \\{\\s+"use strict";\\s+\\w+ = (.+)`),
  )?.[1];
  if (!literal) throw new Error(`This version of Playwright has no ${name}Source: update e2e/webkit/scripts.ts.`);
  return `(() => { const module = {}; ${runInThisContext(literal)}; return ${value}; })()`;
}

const codecSource = pageScript(
  'utilityScript',
  `{ encode: (value) => JSON.stringify(serializeAsCallArgument(value, (value) => ({ fallThrough: value }))),
     decode: (text) => parseEvaluationResultValue(JSON.parse(text)) }`,
);
const codec = runInThisContext(codecSource);
const toolsSource = pageScript(
  'injectedScript',
  `new (module.exports.InjectedScript())(window, { sdkLanguage: 'javascript', browserName: 'webkit', customEngines: [] })`,
);

const TOOLS = `window[Symbol.for('webkit.tools')]`;
const CALLS = `(window[Symbol.for('webkit.calls')] ??= { wait: setTimeout.bind(window) })`;
const CONTEXT_GONE = 'Execution context was destroyed, most likely because of a navigation';

export function createScripts(send) {
  let calls = 0;
  let url = 'about:blank';
  const execute = (script, ...args) =>
    send('POST', '/execute/sync', { script, args }).catch((error) => {
      throw /unload|no such frame/.test(error.message) ? new Error(CONTEXT_GONE) : error;
    });

  /** Calls the function with that source. The answer is fetched in short waits, so that other calls can overlap it. */
  async function call(source, arg) {
    const id = ++calls;
    const answer = `return ${CALLS}[${id}]
      ? Promise.race([${CALLS}[${id}], new Promise((resolve) => ${CALLS}.wait(resolve, 50, 'waiting'))]) : 'gone'`;
    // Started in a microtask: in the driver's own script, WebKit runs microtasks after each event listener.
    let result = await execute(
      `const __codec = ${codecSource};
      ${CALLS}[${id}] = Promise.resolve(arguments[0])
        .then((__arg) => (${source})(__codec.decode(__arg)))
        .then((value) => ({ value: __codec.encode(value), url: location.href }))
        .catch((error) => ({ thrown: String(error) + '\\n' + (error?.stack ?? '') }));
      ${answer}`,
      codec.encode(arg),
    );
    while (result === 'waiting') result = await execute(answer);
    if (!result || result === 'gone') throw new Error(CONTEXT_GONE);
    if ('thrown' in result) throw new Error(result.thrown);
    url = result.url;
    return codec.decode(result.value);
  }

  /** Calls `(elements, arg, tools) => …` with what a selector finds. */
  async function callOn(selector, source, arg, { isStrict = true } = {}) {
    const result = await call(
      `async (arg) => {
        const __tools = ${TOOLS};
        if (!__tools) return;
        const __selector = __tools.parseSelector(${JSON.stringify(selector)});
        const __found = __tools.querySelectorAll(__selector, document);
        if (${isStrict} && __found.length > 1) throw __tools.strictModeViolationError(__selector, __found);
        return { value: await (${source})(__found, arg, __tools) };
      }`,
      arg,
    );
    if (result) return result.value;
    await execute(`${TOOLS} ??= ${toolsSource}`);
    return callOn(selector, source, arg, { isStrict });
  }

  return { call, callOn, lastUrl: () => url };
}

/** Repeats an attempt, also across loads of the document, until it gives something. */
export async function retry(what, attempt, timeout = 30_000) {
  const deadline = Date.now() + timeout;
  do {
    const result = await attempt().catch((error) =>
      error.message === CONTEXT_GONE ? undefined : Promise.reject(error),
    );
    if (result) return result;
    await wait(15);
  } while (Date.now() < deadline);
  throw Object.assign(new Error(`Timeout of ${timeout} ms exceeded while waiting for ${what}`), {
    name: 'TimeoutError',
  });
}
