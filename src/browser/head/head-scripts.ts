import type { TagEntry } from '../../head/entry.js';
import { JSON_LD } from '../../head/script.js';
import { report } from '../dom.js';

interface ScriptPolicy {
  createScript(code: string): string;
  createScriptURL(url: string): string;
}

let policy: ScriptPolicy | undefined;
// Browsers run an added inline script at once and an added file whenever it arrives, so the order is kept here.
let queue: Promise<unknown> | undefined;

/** Made on first use: only an app that adds scripts has to allow the policy in its CSP. */
function scriptPolicy(): ScriptPolicy {
  const rules = { createScript: String, createScriptURL: String };
  const { trustedTypes } = window as {
    trustedTypes?: { createPolicy(name: string, rules: ScriptPolicy): ScriptPolicy };
  };
  return (policy ??= trustedTypes?.createPolicy('lit-route-stack', rules) ?? rules);
}

/** Resolves when an element's file has loaded or failed. */
export function whenLoaded(element: HTMLElement): Promise<unknown> {
  return new Promise((done) => (element.onload = element.onerror = done));
}

async function fill(script: HTMLScriptElement, { attributes: { src }, content }: TagEntry): Promise<unknown> {
  // One that comes back to the document may have had its turn.
  if (!script.isConnected || script.src || script.text) return;
  if (!src) {
    script.text = scriptPolicy().createScript(content ?? '');
    return;
  }
  script.src = scriptPolicy().createScriptURL(src);
  // A file that the browser will not run fires neither event.
  if (!script.noModule && /^$|module|javascript/.test(script.type)) return whenLoaded(script);
}

/** Gives a script in the document its code or its file if it is empty, once the scripts before it have run. */
export function runScript(script: HTMLScriptElement, entry: TagEntry): void {
  const run = (): Promise<unknown> => fill(script, entry);
  if (entry.attributes.type === JSON_LD || 'async' in entry.attributes) run();
  else queue = (queue?.then(run) ?? run()).catch(report);
}
