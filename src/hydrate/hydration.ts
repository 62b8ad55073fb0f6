import { isServer, render, type RootPart } from 'lit';
import { runningApps } from '../browser/running-app.js';
import { problem } from '../diagnostics/problem.js';
import type { Module } from '../dispatch/api/config.js';
import type { NameIn, Services } from '../dispatch/api/registries.js';
import { defineModule } from '../dispatch/app/define-module.js';
import { kernels } from '../dispatch/app/kernel.js';
import type { Kernel } from '../dispatch/state.js';
import { compose } from '../view/compose.js';
import { renderAt } from '../view/scope.js';
import { adopt, type PartOwner } from './adopt.js';
import { heldIn, releaseAll } from './elements.js';
import { readServices, takeHandOver, writeHandOver } from './hand-over.js';
import { mayBeOld } from './page-age.js';
import { checkServiceNames, useServerValues } from './services.js';

/** A failed attempt has used up the generators in the page's content, such as Lit's `map()`, so it is composed again. */
function renderAnew(kernel: Kernel, outlet: HTMLElement): RootPart {
  const { content } = compose(kernel.current, runningApps.get(kernel)!.screen.wrapView);
  // Only its action can make a bare template again.
  if (typeof kernel.current.page.view !== 'function') kernel.data.changed();
  outlet.replaceChildren(new Comment());
  return render(content, outlet, { renderBefore: outlet.lastChild });
}

function adoptPage(kernel: Kernel, outlet: HTMLElement, content: unknown, isMismatchNews: boolean): RootPart {
  const held = heldIn(outlet);
  // The outlet's later renders look for their part on this node.
  const renderBefore: Comment & PartOwner = outlet.appendChild(new Comment());
  const what = __DEV__ && isMismatchNews && `The page ${kernel.current.url.pathname}`;
  const part = adopt(content, outlet, { renderBefore }, what);
  if (!part) return renderAnew(kernel, outlet);
  delete (outlet as PartOwner)._$litPart$;
  releaseAll(held, isMismatchNews);
  return (renderBefore._$litPart$ = part);
}

function takeOver(kernel: Kernel): void {
  const { hooks, data } = kernel;
  const handOver = takeHandOver(kernel);
  if (!handOver || handOver.isErrorPage) return;

  hooks.shown.add(function onFirstPage({ url, page: { failure } }) {
    hooks.shown.delete(onFirstPage);
    if (mayBeOld(handOver) && handOver.loads.length + handOver.queries.length) data.invalidate();
    // The user has moved on, or the app has another answer than the server had.
    if (url.pathname !== handOver.path || failure) return;
    hooks.adopt = (outlet, content) => {
      hooks.adopt = undefined;
      return renderAt(outlet, () => adoptPage(kernel, outlet as HTMLElement, content, url.search === handOver.search));
    };
  });
}

interface HydrationOptions {
  /**
   * The services that the browser starts with the server's value of, such as the signed-in user. The values are written
   * into the page, so they must be plain data that this visitor may see. A prerendered page brings none.
   */
  readonly services?: readonly NameIn<Services>[];
}

/**
 * A module that keeps the DOM of a server's page, and hands over what each `load` and `read` gave there, so that
 * nothing is fetched twice. The server and the browser must both have it.
 *
 * @example export const config = { routes, controllers, modules: [hydration({ services: ['user'] })] };
 */
export function hydration(
  options: HydrationOptions = {},
): Omit<Module, 'routes'> & { readonly routes: Record<never, never> } {
  const { services = [] } = options;
  if (!Array.isArray(services)) throw problem('bad-server-option', "hydration() takes a list: { services: ['user'] }");
  return defineModule({
    name: 'lit-route-stack/hydrate',
    onCreate(app) {
      const kernel = kernels.get(app)!;
      checkServiceNames(kernel, services);
      // `isServer` is a constant, so a browser's bundle leaves the writing out.
      if (isServer) kernel.hooks.handOver = (visit, isPrerendered) => writeHandOver(visit, isPrerendered, services);
      else if (services.length) useServerValues(kernel, services, readServices());
    },
    onBootstrap(app) {
      if (!isServer) takeOver(kernels.get(app)!);
    },
  });
}
