// Plays one scenario on whichever router the bundle has, and records all that an app could see of it.
import { html, LitElement } from 'lit';
import { Router } from 'router-under-test';
import { chance, makeScenario, TAGS } from './scenario';

let events = [];
let labelCount = 0;
/** Decides what a callback or an action does in the current step. */
let behave;
/** While one navigation overtakes another, only what is committed is recorded. */
let isRacing = false;
let router;

const labelOf = (element) => (element.label ??= `${element.localName}#${labelCount++}`);
const urlOf = ({ pathname, search, hash }) => pathname + search + hash;
const describe = (at) =>
  at && `${urlOf(at)} ${JSON.stringify(at.params)} ${at.route?.id} of ${at.routes.map(({ id }) => id)}`;
const treeOf = (node, locate = describe) =>
  [...node.children].map((child) => `${labelOf(child)} at ${locate(child.location)} [${treeOf(child, locate)}]`).join();

function nextTask() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = resolve));
}

function definePage(tag) {
  const Base = tag === 'x-lit' ? LitElement : HTMLElement;
  class Page extends Base {
    connectedCallback() {
      super.connectedCallback?.();
      events.push(`connected ${labelOf(this)} with ${this.children.length} children at ${describe(this.location)}`);
    }
    disconnectedCallback() {
      super.disconnectedCallback?.();
      events.push(`disconnected ${labelOf(this)}`);
    }
    render() {
      return html`<slot></slot>`;
    }
    note(name, at) {
      events.push(
        `${name} ${labelOf(this)} for ${describe(at)}; router at ${urlOf(router.location)}; rendered ${this.hasUpdated}`,
      );
    }
    onBeforeLeave(at, commands) {
      if (!isRacing) this.note('onBeforeLeave', at);
      return behave(`leave ${tag} ${at.pathname}`, { prevent: commands.prevent });
    }
    onBeforeEnter(at, commands) {
      if (!isRacing) this.note('onBeforeEnter', at);
      return behave(`enter ${at.route.id}`, commands);
    }
    onAfterEnter(at) {
      this.note('onAfterEnter', at);
    }
    onAfterLeave(at) {
      this.note('onAfterLeave', at);
    }
  }
  customElements.define(tag, Page);
}

function buildRoute({ id, path, kind, tag, hasAction, animate, children, childrenAs }, stepNumber) {
  const route = { id, path, animate };
  const shared = kind === 'shared' && document.createElement(tag);
  const results = {
    command: (commands) => commands.component(tag),
    fresh: () => document.createElement(tag),
    shared: () => shared,
    sometimes: (commands) => (chance(id, stepNumber()) < 0.5 ? commands.component(tag) : undefined),
  };
  if (kind === 'component') route.component = tag;
  if (kind === 'redirect') route.redirect = '/end';
  if (hasAction || results[kind]) {
    route.action = (context, commands) => {
      if (!isRacing) events.push(`action ${id} for ${urlOf(context)} ${JSON.stringify(context.params)}`);
      const answer = behave(`action ${id}`, { redirect: commands.redirect });
      const orResult = (given) => given ?? results[kind]?.(commands);
      return answer instanceof Promise ? answer.then(orResult) : orResult(answer);
    };
  }
  if (!children) return route;
  const build = () => children.map((child) => buildRoute(child, stepNumber));
  const list = build();
  const give = async () => {
    if (!isRacing) events.push(`children of ${id}`);
    return childrenAs === 'function' ? list : build();
  };
  route.children = childrenAs === 'list' ? list : give;
  return route;
}

/** Waits until the router has nothing more to do, and tells how its last navigation ended. */
async function settle() {
  for (let round = 0; round < 20; round++) {
    const { ready } = router;
    const outcome = await ready.then(
      () => 'fulfilled',
      ({ code }) => `rejected ${code}`,
    );
    await nextTask();
    if (ready === router.ready) return outcome;
  }
  throw new Error('The router never settled');
}

window.playLeg = async (seed) => {
  const { routes, baseUrl, steps } = makeScenario(seed);
  const base = baseUrl?.slice(0, -1) ?? '';
  const outlet = document.body.appendChild(document.createElement('main'));
  const link = document.body.appendChild(document.createElement('a'));
  const trace = [];
  let stepNumber = 0;
  let pushes = -1;

  TAGS.forEach(definePage);
  addEventListener('unhandledrejection', (event) => event.reason?.code === 404 && event.preventDefault());
  addEventListener('vaadin-router-go', ({ detail }) => events.push(`go ${urlOf(detail)}`));
  addEventListener('vaadin-router-location-changed', ({ detail }) =>
    events.push(`changed ${describe(detail.location)}; address ${urlOf(location)}`),
  );
  addEventListener('vaadin-router-error', ({ detail }) =>
    events.push(`error ${detail.error.code} at ${detail.pathname}`),
  );
  addEventListener('popstate', ({ isTrusted, state }) => {
    if (isTrusted) return;
    pushes++;
    events.push(`popstate ${state}`);
  });
  router = new Router(outlet, { baseUrl });
  await router.setRoutes(
    routes.map((route) => buildRoute(route, () => stepNumber)),
    true,
  );

  for (const { how, path, suffix, detours } of steps) {
    const url = base + path + suffix;
    const goesBack = how === 'back' && pushes > 0;
    // The routers differ on purpose when the first page, Back or a new fragment is prevented or redirected.
    const keepsPage = base + path + suffix.replace(/#.*/, '') === location.pathname + location.search;
    const mayCommand = stepNumber > 0 && !goesBack && !(keepsPage && (suffix.includes('#') || location.hash));
    const redirects = [...detours];
    behave = (key, { prevent, redirect }) => {
      const roll = chance(seed, stepNumber, key);
      let answer;
      if (mayCommand && roll < 0.06) answer = prevent?.();
      else if (mayCommand && roll < 0.16 && redirect && redirects.length) answer = redirect(redirects.pop());
      return chance(seed, stepNumber, key, 'async') < 0.3 ? nextTask().then(() => answer) : answer;
    };

    if (goesBack) {
      pushes--;
      history.back();
      await new Promise((resolve) => addEventListener('popstate', resolve, { once: true }));
    } else if (how === 'overtake' && mayCommand && !location.hash) {
      await overtake(base + detours[0], url);
    } else if (how === 'click' && !(base + path === location.pathname && suffix.includes('#'))) {
      // Vaadin Router leaves a link to a fragment of the same path to the browser, even when the query differs.
      link.href = url;
      link.click();
    } else {
      Router.go(url);
    }

    const outcome = await settle();
    isRacing = false;
    const step = `${goesBack ? 'back' : how} ${url}`;
    if (outcome !== 'fulfilled') {
      // After a failure Vaadin Router writes the address only sometimes, and goes on calling the removed elements.
      trace.push({
        step,
        outcome,
        events: events.filter((event) => !event.startsWith('popstate')),
        dom: treeOf(outlet),
      });
      break;
    }
    // After a prevented or overtaken navigation, Vaadin Router leaves the elements with the location that was never reached.
    const hasChanged = how !== 'overtake' && events.some((event) => event.startsWith('changed'));
    trace.push({
      step,
      outcome,
      events,
      dom: treeOf(outlet, hasChanged ? describe : () => ''),
      address: urlOf(location),
      location: describe(router.location),
    });
    events = [];
    stepNumber++;
  }
  return trace;
};

/** Holds one navigation in its first callback or action, and lets it go on only when a second one has ended. */
async function overtake(slowUrl, url) {
  const usual = behave;
  let release;
  isRacing = true;
  await new Promise((isHeld) => {
    behave = () => (isHeld(), new Promise((resolve) => (release = resolve)));
    Router.go(slowUrl);
    router.ready.then(isHeld, isHeld);
  });
  behave = usual;
  Router.go(url);
  await settle();
  behave = () => undefined;
  release?.();
  await nextTask();
}
