import { expect, test } from './support/demo.js';

test('a refused message keeps its input and focus, and a corrected one is thanked for', async ({ page, demo }) => {
  await demo.open('/contact');
  const email = page.getByLabel('Email');
  await page.getByLabel('Name').fill('The bakery');
  await email.fill('bakery');
  await email.press('Enter');

  await expect(page.locator('.field-error:not(:empty)')).toHaveText([
    'Enter an address such as name@example.com.',
    'Write at least 10 characters.',
  ]);
  await expect(email).toHaveAccessibleDescription('Enter an address such as name@example.com.');
  await expect(email).toBeFocused();
  await expect(page.getByLabel('Name')).toHaveValue('The bakery');
  await demo.isAt('/contact', 'Contact');

  await email.fill('bakery@example.com');
  await page.getByLabel('Message').fill('Please send us an offer.');
  await demo.submit();
  await demo.isAt('/contact/thanks', 'Thank you');
  await page.evaluate(() => history.back());
  await demo.isAt('/contact', 'Contact');
});

test('the messages are in the language of the page', async ({ page, demo }) => {
  await demo.open('/de/contact');
  await demo.submit();
  await expect(page.getByLabel('Name')).toHaveAccessibleDescription('Gib deinen Namen ein.');
});
