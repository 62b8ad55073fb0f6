import { warn } from '../diagnostics/problem.js';
import type { Kernel } from '../dispatch/state.js';
import type { RouteNode } from '../routing/route-node.js';
import type { AppConfig } from './options.js';

const VITE_CLIENT = '/@vite/client';

/** Vite's `base` with no slash at its end, as the script that its dev server adds to the page shows it. */
function viteBase(): string {
  const script = document.querySelector<HTMLScriptElement>(`script[src$="${VITE_CLIENT}"]`);
  return script ? new URL(script.src).pathname.slice(0, -VITE_CLIENT.length) : '';
}

function startOfPath({ steps }: RouteNode): string {
  return steps.filter((step) => typeof step === 'string').join('');
}

/** For development only. Warns when the page lives under Vite's `base`, and the app's routes know nothing of that. */
export function checkViteBase({ config, router, current }: Kernel): void {
  const { baseUrl, history }: AppConfig = config;
  const routesFollowPath = history?.kind !== 'hash' && history?.kind !== 'memory';
  if (baseUrl !== undefined || router.baseUrl || !routesFollowPath) return;
  const base = viteBase();
  const path = `${current.url.pathname}/`;
  // An app that uses `base` for its assets alone has its pages elsewhere.
  if (!base || !path.startsWith(`${base}/`)) return;
  const routesSpellBase = [...router.nodes.values()].some((node) => `${startOfPath(node)}/`.startsWith(`${base}/`));
  const needsBaseUrl = !current.match && router.match(current.url.pathname.slice(base.length) || '/');
  if (routesSpellBase && !needsBaseUrl) return;
  warn(
    'missing-base-url',
    `Vite's base is ${base}/, but the app has no baseUrl, so its routes and links start at /`,
    "Add baseUrl: import.meta.env.BASE_URL to the app's config.",
  );
}
