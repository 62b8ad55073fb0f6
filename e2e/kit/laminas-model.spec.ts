// What a Laminas developer expects of a request, in a browser. test/laminas-model.test.ts asks the same of a server.
import { expect, test } from './support/site';

test("_method in a form's action picks the method, but not when it is only in the page's address", async ({
  page,
  site,
}) => {
  await site.open('/article/7?_method=delete', () => {
    window.methods = [];
    const form = () => html`
      <form method="post" ${routeForm({ stay: true })}>
        <button>Plain</button><button formaction="/article/7?_method=put">Query</button>
        <button formaction="/article/7?_method=put" name="_method" value="patch">Field</button>
        <button formaction="#comments">Anchor</button>
      </form>`;
    const article = ({ method }) => (method === 'GET' ? view('article', form) : void methods.push(method));
    return boot({ pages: { article } });
  });
  for (const name of ['Plain', 'Query', 'Field', 'Anchor']) await page.getByText(name).click();
  await page.evaluate(() => submit('/article/7?_method=DELETE'));
  expect(await page.evaluate(() => methods)).toEqual(['POST', 'PUT', 'PATCH', 'POST', 'DELETE']);
});

test('a prepended icon comes before a stylesheet, which is loaded once', async ({ page, site }) => {
  site.files['/a.css'] = 'h1 { color: red }';
  await site.open('/', () => {
    const links = () =>
      headLink().appendStylesheet('/a.css', 'screen', true).headLink({ rel: 'icon', href: 'data:,i' }, 'PREPEND');
    return boot({ pages: { linked: () => view('linked', links) } });
  });
  await site.go('/linked');
  expect(await site.head('link', 'href')).toEqual(['data:,i', '/a.css']);
  const loads = site.count('/a.css');
  await page.evaluate(() => app.refresh());
  expect([await site.head('link', 'href'), site.count('/a.css')]).toEqual([['data:,i', '/a.css'], loads]);
});

test('an action has the router, and its events belong to the page that is loading', async ({ page, site }) => {
  await site.open('/', async () => {
    async function post({ router, trigger }) {
      await trigger('viewed', router === app.router && router.match('/a/7').params.id);
      return view('post');
    }
    await boot({ pages: { post } });
    app.on('viewed', ({ data, location, headTitle }) => void headTitle(`${data} at ${location.pathname}: `));
  });
  await site.go('/post');
  expect(await page.title()).toBe('7 at /post: post');
});
