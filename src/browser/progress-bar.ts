import type { Module } from '../dispatch/api/config.js';
import { defineModule } from '../dispatch/app/define-module.js';
import { kernels } from '../dispatch/app/kernel.js';
import { translateFor } from '../dispatch/visit/visit.js';
import { pendingWatchers } from '../view/watchers.js';
import { runningApps } from './running-app.js';
import { pendingOf } from './work/runs.js';

function createBar(label: string): HTMLElement {
  const bar = document.createElement('div');
  bar.setAttribute('role', 'progressbar');
  bar.setAttribute('aria-label', label);
  bar.style.cssText =
    'position:fixed;inset:0 0 auto;z-index:2147483647;height:3px;transform-origin:left;pointer-events:none;' +
    'background:var(--route-progress-color,#2563eb)';
  if (!matchMedia('(prefers-reduced-motion: reduce)').matches) {
    bar.animate(
      { transform: ['scaleX(0.1)', 'scaleX(0.95)'] },
      { duration: 10_000, easing: 'cubic-bezier(0,1,0,1)', fill: 'forwards' },
    );
  }
  return bar;
}

/**
 * A module that shows a bar at the top of the window when a page takes longer than `delay` milliseconds (150 by
 * default) to load. The CSS property `--route-progress-color` sets its colour.
 *
 * @example createApp({ routes, modules: [progressBar({ delay: 300 })] });
 */
export function progressBar({ delay = 150 }: { readonly delay?: number } = {}): Module {
  return defineModule({
    name: 'progress-bar',
    onBootstrap(app) {
      const kernel = kernels.get(app)!;
      let timer: ReturnType<typeof setTimeout> | undefined;
      let bar: HTMLElement | undefined;

      function showBar(): void {
        bar = createBar(translateFor(kernel.current, 'Loading'));
        document.body.append(bar);
      }

      function update(): void {
        if (pendingOf(runningApps.get(kernel))) {
          timer ??= setTimeout(showBar, delay);
          return;
        }
        clearTimeout(timer);
        bar?.remove();
        timer = undefined;
        bar = undefined;
      }

      // A server shows no bar.
      if (!runningApps.has(kernel)) return;
      pendingWatchers.add(update);
      update();
    },
  });
}
