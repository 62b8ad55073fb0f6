import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Connect, ResolvedConfig } from 'vite';

/** `vite preview` falls back to `index.html`, which is now the home page and would show for a moment at other URLs. */
export function fallBackToShell({ base, root, build }: ResolvedConfig): Connect.NextHandleFunction {
  const home = new URL(base, 'http://localhost').pathname;
  return (request, _response, next) => {
    const isHome = [home, `${home}index.html`].includes(request.originalUrl!.split('?')[0]!);
    if (request.url === '/index.html' && !isHome && existsSync(resolve(root, build.outDir, '200.html')))
      request.url = '/200.html';
    next();
  };
}
