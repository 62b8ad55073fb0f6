import { expect, test } from './support/site';

test('html and body attributes last for their page, beside those that other code sets', async ({ page, site }) => {
  const setup = () => {
    document.body.className = 'own';
    return boot({
      layout: (content) => html`${htmlAttributes({ lang: 'de' })}${bodyAttributes({ class: 'site' })}${content}`,
      pages: {
        ar: () => view('ar', () => [htmlAttributes({ lang: 'ar', dir: 'rtl' }), bodyAttributes({ class: 'wide own' })]),
        none: ({ layout }) => (layout(null), view('none')),
      },
    });
  };
  await site.open('/ar', setup);
  const state = () => page.evaluate(() => [document.documentElement.lang, document.dir, document.body.className]);
  expect(await state()).toEqual(['ar', 'rtl', 'own wide site']);
  await page.evaluate(() => document.body.classList.add('dark'));
  await site.go('/a');
  expect(await state()).toEqual(['de', '', 'own site dark']);
  await site.go('/none');
  expect(await state()).toEqual(['en', '', 'own dark']);
});

test('views and elements fill a placeholder, which empties when they leave', async ({ page, site }) => {
  await site.open('/p', () => {
    element('fills-side', () => placeholder('side').prepend(html`<input aria-label="tool" />first`));
    return boot({
      layout: (content) =>
        html`<aside>${placeholder('side').setPrefix('[').setSeparator('|').setPostfix(']')}</aside>${content}`,
      pages: {
        p: ({ params }) =>
          view(
            'p',
            () =>
              html`${placeholder('side')
                .append('view')
                .append(params.id ?? 'none')}<fills-side></fills-side>`,
          ),
      },
    });
  });
  await expect(page.locator('aside')).toHaveText('[first|view|none]');
  await page.getByLabel('tool').fill('kept');
  await site.go('/p/7');
  await expect(page.locator('aside')).toHaveText('[first|view|7]');
  await expect(page.getByLabel('tool')).toHaveValue('kept');
  await site.go('/a');
  await expect(page.locator('aside')).toHaveText('');
});
