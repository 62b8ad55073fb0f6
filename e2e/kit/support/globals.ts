// Runs in the page. It puts the kit, Lit and a small ready-made app on `window`, for the tests' own code to use.
import { createQueryController } from '@tanstack/lit-query';
import { QueryClient } from '@tanstack/query-core';
import { Task } from '@lit/task';
import * as lit from 'lit';
import { cache } from 'lit/directives/cache.js';
import { classMap } from 'lit/directives/class-map.js';
import { keyed } from 'lit/directives/keyed.js';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { until } from 'lit/directives/until.js';
import * as kit from 'lit-route-stack';
import * as data from 'lit-route-stack/data';
import * as forms from 'lit-route-stack/forms';
import * as navigation from 'lit-route-stack/navigation';
import { Router } from 'lit-route-stack/vaadin';
import * as v from 'valibot';

const { html, LitElement } = lit;
const log = [];
const gates = new Map();

function gateNamed(name) {
  if (!gates.has(name)) {
    let open;
    gates.set(name, { promise: new Promise((resolve) => (open = resolve)), open });
  }
  return gates.get(name);
}

const view = (name, body) => () =>
  html`${kit.headTitle(name)}${kit.headMeta().setName('description', `About ${name}`)}<h1>${name}</h1>${body?.()}`;

const defaultPages = {
  home: () => view('home'),
  a: () => view('a'),
  b: () => view('b'),
  c: () => view('c'),
  long: () => view('long', () => html`<div .style=${'height:5000px'}></div>`),
  boom() {
    throw new Error('secret detail');
  },
  async slow({ signal, headMeta }) {
    signal.addEventListener('abort', () => log.push('slow aborted'));
    headMeta().setName('slow', 'yes');
    await gateNamed('slow').promise;
    return view('slow');
  },
};

/** Each of `pages` is an action, at /name[/:id]. Each run of one is noted in `log`. */
function configWith({ pages: extraPages, routes, controllers, ...options } = {}) {
  const pages = Object.entries({ ...defaultPages, ...extraPages });
  const pathOf = (name) => (name === 'home' ? '/' : `/${name}[/:id]`);
  const moduleOf = (name, action) => ({ indexAction: (context) => (log.push(name), action(context)) });
  return {
    routes: {
      ...Object.fromEntries(pages.map(([name]) => [name, { path: pathOf(name), defaults: { controller: name } }])),
      ...routes,
    },
    controllers: {
      ...Object.fromEntries(pages.map(([name, action]) => [name, async () => moduleOf(name, action)])),
      ...controllers,
    },
    layout: (content) => html`
      <nav .style=${'position:fixed;top:0;right:0'}>
        ${['a', 'b', 'long', 'slow'].map((name) => html`<route-link route=${name}>to ${name}</route-link> `)}
        <input aria-label="kept" />
      </nav>
      <main data-route=${kit.currentRoute().getRoute() ?? ''}>${content}</main>`,
    ...options,
  };
}

function boot(options) {
  window.app = kit.createApp(configWith(options));
  return window.app.start();
}

function element(name, render) {
  customElements.define(
    name,
    class extends LitElement {
      render() {
        return render(this);
      }
    },
  );
}

Object.assign(window, kit, forms, navigation, { html, svg: lit.svg, render: lit.render, repeat, until, v });
Object.assign(window, data, { QueryClient, createQueryController });
Object.assign(window, { LitElement, Router, Task, cache, classMap, keyed, ref });
Object.assign(window, {
  log,
  view,
  boot,
  configWith,
  element,
  gate: (name) => gateNamed(name).promise,
  release: (name, value) => gateNamed(name).open(value),
  wait: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
  frame: () => new Promise(requestAnimationFrame),
  /** Tells one load of the document from the next. */
  loadId: Math.random(),
  /** Errors that reached the window: thrown, reported or rejected. */
  errors: [],
});
addEventListener('error', (event) => window.errors.push(event.error?.message ?? event.message));
addEventListener('unhandledrejection', (event) => window.errors.push(`unhandled: ${event.reason?.message}`));
