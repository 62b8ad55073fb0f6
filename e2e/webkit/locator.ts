// The part of Playwright's `Locator` that the specs use.
import { createRequire } from 'node:module';
import { retry } from './scripts';

const { escapeForAttributeSelector, escapeForTextSelector } = createRequire(import.meta.url)(
  'playwright-core/lib/coreBundle',
).iso;

const trueOfNothing = ['to.be.hidden', 'to.be.detached'];
const falseOfNothing = ['to.be.visible', 'to.be.attached', 'to.be.in.viewport'];

/** `locator` and the `getBy…` methods, over a function from a selector to a locator. */
export function finders(find) {
  const byText = (engine) => (text, options) =>
    find(`internal:${engine}=${escapeForTextSelector(text, !!options?.exact)}`);
  return {
    locator: (selector, options) => find(selector).filter(options),
    getByText: byText('text'),
    getByLabel: byText('label'),
    getByRole(role, { name, exact = false, includeHidden, ...states } = {}) {
      if (includeHidden) states['include-hidden'] = true;
      const pairs = Object.entries({ ...states, ...(name && { name: escapeForAttributeSelector(name, exact) }) });
      return find(`internal:role=${role}${pairs.map(([key, value]) => `[${key}=${value}]`).join('')}`);
    },
  };
}

/** Runs in the page. Gives the point at which a click would hit the element, once there is one. */
async function aim(element, { force }, tools) {
  if (!tools.elementState(element, 'visible', true).matches) return;
  const middle = () => {
    const { x, y, width, height } = [...element.getClientRects()].find((box) => box.width * box.height) ?? {};
    return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
  };
  const isHit = () => tools.expectHitTarget(middle(), element.closest('a, button') ?? element) === 'done';
  if (!isHit()) element.scrollIntoView({ block: 'center', behavior: 'instant' });
  return (force || isHit()) && middle();
}

/** Runs in the page. */
function fill(element, text, tools) {
  if (tools.fill(element, text) === 'needsinput') document.execCommand(text ? 'insertText' : 'delete', false, text);
}

export function createLocator(driver, selector) {
  const { callOn, keyboard, mouse } = driver;
  const find = (inner) => createLocator(driver, `${selector} >> ${inner}`);
  const onAll = (source, arg) => callOn(selector, source, arg, { isStrict: false });

  async function onElement(source, arg) {
    const found = `async ([element], arg, tools) => element && { value: await (${source})(element, arg, tools) }`;
    return (await retry(selector, () => callOn(selector, found, arg))).value;
  }
  const point = ({ force } = {}) => retry(`${selector} to take a click`, () => onElement(aim, { force }));

  async function setChecked(checked) {
    if ((await locator.isChecked()) !== checked) await locator.click();
  }

  const locator = {
    ...finders(find),
    toString: () => `locator(${JSON.stringify(selector)})`,
    filter({ hasText, ...others } = {}) {
      if (Object.keys(others).length) throw new Error('In WebKit a locator is filtered only by hasText.');
      return hasText ? find(`internal:has-text=${escapeForTextSelector(hasText, false)}`) : locator;
    },
    nth: (index) => find(`nth=${index}`),
    first: () => locator.nth(0),
    last: () => locator.nth(-1),
    count: () => onAll((all) => all.length),
    all: async () => Array.from({ length: await locator.count() }, (_, index) => locator.nth(index)),
    allTextContents: () => onAll((all) => all.map((element) => element.textContent)),
    evaluateAll: (source, arg) => onAll(`(all, arg) => (${source})(all, arg)`, arg),
    evaluate: (source, arg) => onElement(`(element, arg) => (${source})(element, arg)`, arg),
    getAttribute: (name) => onElement((element, name) => element.getAttribute(name), name),
    textContent: () => onElement((element) => element.textContent),
    innerText: () => onElement((element) => element.innerText),
    innerHTML: () => onElement((element) => element.innerHTML),
    inputValue: () => onElement((element) => element.value),
    isChecked: () => onElement((element, _, tools) => tools.elementState(element, 'checked').matches),
    isVisible: () => callOn(selector, ([element], _, tools) => tools.elementState(element, 'visible', true).matches),
    boundingBox: () =>
      onElement((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        return { x, y, width, height };
      }),
    focus: () => onElement((element) => element.focus()),
    blur: () => onElement((element) => element.blur()),
    fill: (text) => onElement(fill, text),
    clear: () => locator.fill(''),
    check: () => setChecked(true),
    uncheck: () => setChecked(false),
    selectOption: (values) =>
      onElement(
        (element, options, tools) => tools.selectOptions(element, options),
        [values].flat().map((value) => (typeof value === 'string' ? { valueOrLabel: value } : value)),
      ),
    dispatchEvent: (...event) => onElement((element, event, tools) => tools.dispatchEvent(element, ...event), event),
    scrollIntoViewIfNeeded: () => onElement((element) => element.scrollIntoViewIfNeeded()),
    press: (chord) => locator.focus().then(() => keyboard.press(chord)),
    pressSequentially: (text) => locator.focus().then(() => keyboard.type(text)),
    hover: (options) => point(options).then(({ x, y }) => mouse.move(x, y)),
    click: (options) => point(options).then(({ x, y }) => mouse.click(x, y, options)),
    dblclick: (options) => locator.click({ ...options, clickCount: 2 }),
    async waitFor({ state = 'visible' } = {}) {
      if (!(await locator._expect(`to.be.${state}`, {})).matches) throw new Error(`${selector} is not ${state}.`);
    },

    // Playwright's `expect` knows a locator by these two.
    _apiName: 'Locator',
    async _expect(expression, { isNot = false, timeout, signal: _signal, title: _title, ...expected }) {
      const isStrict = expression !== 'to.have.count' && !expression.endsWith('.array');
      const options = { ...expected, expression, isNot };
      let result = { matches: isNot };
      async function holds() {
        const check = (all, [options, isStrict], tools) =>
          isStrict && !all.length ? undefined : tools.expect(all[0], options, all, true);
        result = await callOn(selector, check, [options, isStrict], { isStrict });
        if (trueOfNothing.includes(expression)) result ??= { matches: true };
        if (falseOfNothing.includes(expression)) result ??= { matches: false };
        result ??= { matches: isNot, errorMessage: 'Error: element(s) not found' };
        return result.matches !== isNot;
      }
      await retry(selector, holds, timeout).catch((error) => error.name === 'TimeoutError' || Promise.reject(error));
      return { ...result, timedOut: result.matches === isNot };
    },
  };
  return locator;
}
