import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { compileApp } from '../src/dispatch/app/compile.js';
import { createKernel } from '../src/dispatch/app/kernel.js';
import { headOf } from '../src/dispatch/visit/page-head.js';
import { createVisit, markShown, translateFor } from '../src/dispatch/visit/visit.js';
import { isTag } from '../src/head/entry.js';
import { titleOf } from '../src/head/title.js';
import { runPipeline } from '../src/pipeline/pipeline.js';
import { scope } from '../src/view/scope.js';

const origin = 'https://example.com';

/** A lazy controller that has these exports. */
export const controller = (exports) => async () => exports;

/** A controller whose index action shows this text. */
export const showing = (text) => controller({ indexAction: () => () => text });

/** A layout that writes name(content). */
export const wrapper = (name) => (content) => `${name}(${typeof content === 'string' ? content : 'built-in'})`;

/** An app that lives on from page to page, as in the browser, but with no DOM. */
export function testApp(config) {
  const reported = [];
  const kernel = createKernel(compileApp(config, origin), {
    origin,
    templateLayers: new Set(),
    report: (error) => reported.push(error),
  });
  scope.findKernel = () => kernel;

  async function open(path, request) {
    if (request?.isReload) kernel.data.invalidate();
    const visit = createVisit(kernel, { url: new URL(path, origin), ...request });
    let page;
    const { kind, location, status } = await runPipeline(
      { visit },
      {
        wrapView: (content) => content,
        endsAt: ({ kind }) => kind === 'redirect',
        commit: (ready) => {
          page = ready;
          markShown(visit);
        },
      },
    );
    if (kind === 'refusal') return { isBlocked: true };
    if (kind === 'redirect') return { redirect: location.href.replace(origin, ''), location, status };
    const head = headOf(visit, page.layers);
    return {
      status: visit.page.status,
      error: visit.page.failure?.error,
      text: collectResultSync(render(page.content)).replace(/<!--.*?-->|<\?>/g, ''),
      title: titleOf(head, (text) => translateFor(visit, text)),
      tags: head.filter(isTag).map(({ attributes, content }) => (content ? { ...attributes, content } : attributes)),
    };
  }
  return { app: kernel.app, open, reported, text: async (...args) => (await open(...args)).text };
}

/** Shows one view at /, in these layouts (outermost first). */
export function openView(view, { layouts = [], action, url = '/', ...config } = {}) {
  const indexAction = (context) => (action?.(context), view);
  return testApp({
    ...config,
    layout: layouts[0],
    routes: { home: { path: '/', defaults: { controller: 'home' }, layout: layouts[1] }, ...config.routes },
    controllers: { home: controller({ indexAction }) },
  }).open(url);
}
