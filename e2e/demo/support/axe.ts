import axe from 'axe-core';

const isTransitionOver = () =>
  !CSS.supports('selector(:active-view-transition)') || !document.querySelector(':active-view-transition');

/** What axe finds on the page as it is now, a line for each element. */
export async function violationsOn(page) {
  if (await page.evaluate(() => !window.axe)) await page.addScriptTag({ content: axe.source });
  // Axe finds a modal dialog by hit testing, which a view transition defeats even before its animations have begun.
  await page.waitForFunction(isTransitionOver);
  return page.evaluate(async () => {
    // Colours in the middle of a fade are not the page's.
    await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
    const { violations } = await window.axe.run({ rules: { 'target-size': { enabled: true } } });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${location.pathname}: ${id} at ${target}`));
  });
}
