import axe from 'axe-core';

/** What axe finds on the page as it is now, a line for each element. */
export async function violationsOn(page) {
  if (await page.evaluate(() => !window.axe)) await page.addScriptTag({ content: axe.source });
  return page.evaluate(async () => {
    // Colours in the middle of a fade are not the page's.
    await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
    const { violations } = await window.axe.run({ rules: { 'target-size': { enabled: true } } });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${location.pathname}: ${id} at ${target}`));
  });
}
