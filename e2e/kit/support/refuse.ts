/** Jumps through the history past a blocker that says no, and waits until the jump has been undone. */
export async function refuseJump(page, delta) {
  await page.evaluate((delta) => {
    window.asked = 0;
    window.unblock = app.block(() => (asked++, false));
    history.go(delta);
  }, delta);
  await page.waitForFunction(() => asked && !app.pending);
  // The blocker stays a moment longer, so that a second question would be counted.
  await page.evaluate(() => wait(100).then(() => unblock()));
}
