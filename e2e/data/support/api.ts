import { test as base, expect } from '../../kit/support/site';

export { expect };

/**
 * Runs in the page. `query(name)` asks the test's server for `name`, and `start` boots an app with the cache. Its
 * page /post/1 reads "post1", and /article/1 reads "post1" and, later, "comments1".
 */
function install() {
  window.query = (name, options) => ({
    queryKey: [name],
    async queryFn({ signal }) {
      log.push(`get ${name}`);
      signal.addEventListener('abort', () => log.push(`abort ${name}`));
      // The site serves only scripts and styles by name.
      const answer = await (await fetch(`/${name}.js`, { signal })).json();
      if (answer.status) throw new HttpError(answer.status);
      return answer.text;
    },
    ...options,
  });
  window.client = () => app.service('queryClient');
  window.setVisible = (isVisible) => {
    Object.defineProperty(document, 'visibilityState', { value: isVisible ? 'visible' : 'hidden', configurable: true });
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
  };
  window.start = ({ cache, pages, options, links, ...config } = {}) => {
    const post = (context) => read(context, query(`post${context.params.id}`, options));
    const part = ({ data, error, isPending }) => (isPending ? 'pending' : error ? `error ${error.status}` : data);
    return boot({
      modules: [dataCache(cache)],
      pages: {
        home: () => view('home', links),
        post: async (context) => view(await post(context), links),
        async article(context) {
          const comments = readLater(context, query(`comments${context.params.id}`, options));
          return view(await post(context), () => html`<p id="late">${part(comments)}</p>`);
        },
        write: ({ redirect, query }) => (query.has('to') ? redirect(query.get('to')) : undefined),
        ...pages,
      },
      ...config,
    });
  };
  // Every text that the outlet has held, however briefly.
  window.seen = [];
  new MutationObserver(() => {
    const text = [...document.querySelectorAll('h1, #late')].map((element) => element.textContent).join(' | ');
    if (text && text !== seen.at(-1)) seen.push(text);
  }).observe(document, { childList: true, characterData: true, subtree: true });
}

export const test = base.extend({
  async api({ page, site }, use) {
    await page.addInitScript(install);
    const api = {
      /** A string is the data, and a number the status of a failure. */
      set(answers) {
        for (const [name, answer] of Object.entries(answers))
          site.files[`/${name}.js`] = JSON.stringify({ [typeof answer === 'number' ? 'status' : 'text']: answer });
      },
      /** Keeps back the requests for `name` that arrive before the next `set`, until the result is called. */
      hold(name) {
        const answer = site.files[`/${name}.js`];
        let release;
        const released = new Promise((resolve) => (release = resolve));
        site.files[`/${name}.js`] = () => released.then(() => answer);
        return release;
      },
      arrived: (name, count = 1) => expect.poll(() => site.count(`/${name}.js`)).toBe(count),
      /** The requests begun and aborted since the last call. */
      take: () => page.evaluate(() => log.splice(0).filter((line) => /^(get|abort) /.test(line))),
      takeSeen: () => page.evaluate(() => seen.splice(0)),
      /** Waits until no request is under way, and what they brought has had time to show. */
      async idle() {
        await page.waitForFunction(() => !client().isFetching());
        await page.evaluate(() => wait(100));
      },
    };
    api.set({ post1: 'one', post2: 'two', post3: 'three', comments1: 'nice' });
    await use(api);
  },
});
