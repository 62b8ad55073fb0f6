import { expect, test } from './support/demo.js';

/** Answers the page's questions with these, in turn, and gives the list of what it has asked. */
function answerWith(page, ...answers) {
  const questions = [];
  page.on('dialog', (dialog) => {
    questions.push(dialog.message());
    return answers.shift() ? dialog.accept() : dialog.dismiss();
  });
  return questions;
}

test('unsaved changes are kept from a link and from Back, and the page is kept once the user leaves', async ({
  page,
  demo,
}) => {
  const questions = answerWith(page, false, false, true);
  await demo.open('/');
  await demo.menu('Notes').click();
  await page.getByLabel('Your notes').fill('Call the bakery');

  await demo.menu('Contact').click();
  await expect.poll(() => questions).toEqual(['Leave without saving?']);
  await demo.isAt('/notes', 'Notes');
  await page.evaluate(() => history.back());
  await expect.poll(() => questions.length).toBe(2);
  await demo.isAt('/notes', 'Notes');
  await expect(page.getByLabel('Your notes')).toHaveValue('Call the bakery');

  await demo.menu('Contact').click();
  await demo.isAt('/contact', 'Contact');
  await demo.menu('Notes').click();
  await expect(page.getByLabel('Your notes')).toHaveValue('Call the bakery');
  expect(questions).toHaveLength(3);
});

test('saved notes may be left without a question, and are there on return', async ({ page, demo }) => {
  const questions = answerWith(page);
  await demo.open('/notes');
  await page.getByLabel('Your notes').fill('<b>Call the bakery</b>');
  await demo.submit();
  await expect(page.locator('form [role=status]')).toHaveText('Saved.');

  await demo.menu('Home').click();
  await demo.isAt('/', 'See your next months coming');
  await demo.menu('Notes').click();
  await expect(page.getByLabel('Your notes')).toHaveValue('<b>Call the bakery</b>');
  expect(questions).toEqual([]);
});
