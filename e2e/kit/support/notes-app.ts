/**
 * Runs in the page. A layout shows a count from its `load`, and each form adds to it. A write waits for the gate of its
 * `name`, and heeds its signal as `fetch` would. `window.slowLoad` and `window.loadError` steer the load.
 */
export function notesApp() {
  window.count = 0;
  const form = (name, then) =>
    html`<form id=${name} method="post" action="/notes/add" ${routeForm()}>
      <input type="hidden" name="name" value=${name} /><input type="hidden" name="then" value=${then} />${fieldError()}
    </form>`;
  const body = () => html`
    ${form('one', 'redirect')}${form('two', 'redirect')}${form('view', 'view')}${form('bad', 'refuse')}${form('down', 'throw')}
    <input aria-label="draft" /><a href="#notes">to notes</a><div .style=${'height:3000px'}></div><p id="notes">Notes</p>`;

  async function addAction({ form, signal, redirect, loaded }) {
    const name = form.get('name');
    signal.addEventListener('abort', () => log.push(`${name} aborted`));
    log.push(`${name} sent`);
    await gate(name);
    signal.throwIfAborted();
    if (form.get('then') === 'refuse') throw new FormError({ '': 'Refused' });
    if (form.get('then') === 'throw') throw new Error('Server down');
    window.count++;
    return form.get('then') === 'view'
      ? view('added', () => html`<b>${loaded('notes')}</b>`)
      : redirect('/notes/saved');
  }

  async function load() {
    const seen = window.count;
    log.push('load');
    if (window.slowLoad) await window.slowLoad;
    if (window.loadError) throw window.loadError;
    return seen;
  }

  window.send = (name) => document.getElementById(name).requestSubmit();
  const page = (name) => () => (log.push(name), view(name, body));
  return boot({
    routes: {
      notes: {
        path: '/notes',
        children: { page: { path: '/:action' } },
        defaults: { controller: 'notes' },
        guard: ({ redirect }) => (window.verdict === 'redirect' ? redirect('/a') : window.verdict),
        load,
        layout: (content, { loaded }) => html`<output>${loaded('notes')}</output>${content}`,
      },
    },
    controllers: {
      notes: () => ({
        indexAction: page('index'),
        otherAction: page('other'),
        savedAction: page('saved'),
        slowAction: async () => (await gate('page'), page('slow')()),
        signOutAction: ({ invalidate, redirect }) => ((window.count = -1), invalidate(), redirect('/notes')),
        resetAction: ({ invalidate }) => ((window.count = -1), invalidate(), page('reset')()),
        addAction,
      }),
    },
  });
}
