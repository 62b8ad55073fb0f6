// Each kind of step: what it does to the app, and what it tells the model.
import { html, render } from 'lit';
import { routeForm, submit } from 'lit-route-stack/forms';
import { browserEvent } from './clock';
import { pageOf } from './model';
import { address } from './histories';
import { createOthersMoves } from './others';
import { createStrainMoves } from './strains';

export function createMoves(leg) {
  const { app, world, gates, model, session, controls } = leg;
  let unblock;

  function draw(template) {
    const holder = controls.appendChild(document.createElement('div'));
    render(template, holder);
    return holder.firstElementChild;
  }
  const link = (url) => draw(html`<a href=${url.startsWith('#') ? url : leg.history.hrefOf(url)}></a>`);
  const here = () => new URL(address(), location.origin);

  /** Tells the model of a navigation, and gives how it changes the history if nothing overlaps it. */
  function visit(url, how = 'push') {
    model.navigate(url);
    if (model.isUnsure()) return undefined;
    const end = !model.isRefusing() && model.endOf(url);
    // A link to the current URL replaces its entry, unless a fragment or a removed code tells the two apart.
    if (how === 'push' && end === pageOf(address())) return undefined;
    return end ? { [how]: end.replace(' ', '?q=') } : {};
  }

  function post(path, ending, by, stay) {
    const runsIfRefused = model.isUnsure() ? [0, 1] : [0];
    const shouldRun = !stay && model.isRefusing() ? runsIfRefused : [1];
    world.writes.set(path.split('/')[3], { runs: 0, shouldRun });
    if (by === 'call') return leg.expectAnswer(submit(path, { method: 'POST', form: { ending } }));
    const form = html`<form method="post" action=${leg.history.hrefOf(path)} ${routeForm({ stay })}><input name="ending" value=${ending} /></form>`;
    draw(form).requestSubmit();
  }
  const redirected = (path) => path.replace('/read/', '/page/');

  /** These may come in the middle of anything, even while the kit is undoing a traversal. */
  const atAnyTime = {
    click: (url) => (link(url).click(), visit(url)),
    replace: (url) => (leg.expectAnswer(app.navigate(url, { replace: true })), visit(url, 'replace')),
    // The server's data has changed, which is why an app does these two.
    reload: () => (world.version++, leg.expectAnswer(app.reload()), model.loosen(), {}),
    refresh: () => (world.version++, leg.expectAnswer(app.refresh()), {}),
    redraw: () => (leg.expectAnswer(app.redraw()), {}),
    preload: (url) => (leg.expectAnswer(app.preload(url)), {}),
    send(path, ending) {
      post(path, ending, 'form', false);
      if (ending === 'fail') return (model.navigate(), {});
      return visit(ending === 'view' ? path : redirected(path));
    },
    stay(path, ending, by) {
      post(path, ending, by, true);
      if (ending !== 'redirect') return {};
      model.loosen();
      model.mayShow(redirected(path));
    },
    forget: () => (app.service('keptPages').clear(), {}),
    hold: (...kinds) => ((gates.held = kinds), {}),
    release: (choice) => (gates.open(+choice), {}),
    throttle: (how, count) => ((session.refusals = Array(+count).fill(how)), {}),
  };

  /** These wait for the browser to be still, as a person would. Gates may be shut all the while. */
  const whenStill = {
    query(q, how) {
      const url = `${here().pathname}?q=${q}`;
      leg.expectAnswer(app.navigate(url, { replace: how === 'replace' }));
      return visit(url, how);
    },
    again() {
      link(here().pathname + here().search).click();
      model.navigate(address());
      return here().hash ? undefined : {};
    },
    async fragment(id) {
      const anchor = link(`#part${id}`);
      const url = new URL(`#part${id}`, here()).href;
      model.moveHistory();
      let isNative = false;
      const noteNative = (event) => (isNative = !event.defaultPrevented);
      addEventListener('click', noteNative);
      anchor.click();
      removeEventListener('click', noteNative);
      // Firefox follows a link in a later task.
      if (isNative && here().href !== url) await browserEvent('popstate');
      return { push: url };
    },
    async go(delta) {
      const { url } = session.entries[session.index + +delta] ?? {};
      if (!url) return {};
      const isSamePage = pageOf(url) === pageOf(address());
      const isFragment = url !== address() && url.split('#')[0] === address().split('#')[0];
      model.moveHistory();
      const change = visit(url);
      model.hasTraversed = true;
      session.go(+delta);
      await session.traversal();
      if (!change) return undefined;
      if (change.push || isFragment) return { go: +delta };
      // Whether blockers guard the way to another entry of the same page is left open.
      return isSamePage ? undefined : {};
    },
    note(note) {
      world.note = +note;
      const data = { version: world.version, note: world.note };
      app.service('queryClient').setQueriesData({ queryKey: ['notes'] }, data);
      return {};
    },
    async block(answer) {
      // Or the new blocker would be asked too, about work that the model has decided.
      while (gates.openFirst('blocker')) await leg.runToGates();
      unblock?.();
      model.blocker = answer;
      leg.hasRefused ||= model.isRefusing();
      // A click into a lazy subtree asks the blockers only once it has loaded, so it may meet this one.
      if (model.isUnsure()) model.loosen();
      const ask = async () => (await gates.pass('blocker'), answer === 'slow-yes');
      unblock = answer === 'none' ? undefined : app.block(answer.startsWith('slow') ? ask : () => answer === 'yes');
      return {};
    },
  };

  /** These change what the model knows of the world, so they wait until the walk has settled. */
  const whenSettled = {
    lock: () => ((world.isLocked = !world.isLocked && !address().includes('vault')), {}),
    'break-history': () => ((session.refusals = ['break']), {}),
    mend: () => ((world.isMended = true), atAnyTime.reload()),
    async outage() {
      world.isDown = true;
      gates.held = [];
      leg.expectAnswer(app.refresh());
      await leg.runAll();
      world.isDown = false;
      return {};
    },
  };

  const others = createOthersMoves(leg, visit);
  const strains = createStrainMoves(leg);
  return {
    atAnyTime: { ...atAnyTime, ...strains.atAnyTime },
    whenStill: { ...whenStill, ...others.whenStill },
    whenSettled: { ...whenSettled, ...others.whenSettled, ...strains.whenSettled },
  };
}
