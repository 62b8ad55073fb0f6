// Playwright's `keyboard` and `mouse`, as WebDriver actions: real input, with the browser's default behaviour.
const keyCodes = {
  Backspace: 0x03,
  Tab: 0x04,
  Enter: 0x06,
  Shift: 0x08,
  Control: 0x09,
  ControlOrMeta: 0x09,
  Alt: 0x0a,
  Escape: 0x0c,
  Space: 0x0d,
  PageUp: 0x0e,
  PageDown: 0x0f,
  End: 0x10,
  Home: 0x11,
  ArrowLeft: 0x12,
  ArrowUp: 0x13,
  ArrowRight: 0x14,
  ArrowDown: 0x15,
  Delete: 0x17,
  Meta: 0x3d,
};
const buttons = ['left', 'middle', 'right'];

const keyAction = (type) => (key) => ({
  type,
  value: key in keyCodes ? String.fromCharCode(0xe000 + keyCodes[key]) : key,
});
const [keyDown, keyUp] = [keyAction('keyDown'), keyAction('keyUp')];

export function createInput(send) {
  const perform = (type) => (actions) => send('POST', '/actions', { actions: [{ type, id: type, actions }] });
  const [keys, pointer, wheel] = ['key', 'pointer', 'wheel'].map(perform);
  let position = { x: 0, y: 0 };

  const keyboard = {
    down: (key) => keys([keyDown(key)]),
    up: (key) => keys([keyUp(key)]),
    press: (chord) => keys([...chord.split('+').map(keyDown), ...chord.split('+').reverse().map(keyUp)]),
    type: (text) => keys([...text].flatMap((key) => [keyDown(key), keyUp(key)])),
  };

  const mouse = {
    move(x, y) {
      position = { x: Math.round(x), y: Math.round(y) };
      return pointer([{ type: 'pointerMove', duration: 0, ...position }]);
    },
    down: ({ button = 'left' } = {}) => pointer([{ type: 'pointerDown', button: buttons.indexOf(button) }]),
    up: ({ button = 'left' } = {}) => pointer([{ type: 'pointerUp', button: buttons.indexOf(button) }]),
    wheel: (deltaX, deltaY) => wheel([{ type: 'scroll', duration: 0, ...position, deltaX, deltaY }]),
    async click(x, y, { button = 'left', clickCount = 1, delay = 0, modifiers = [] } = {}) {
      const press = ['pointerDown', 'pointerUp'].flatMap((type) => [
        { type, button: buttons.indexOf(button) },
        ...(delay ? [{ type: 'pause', duration: delay }] : []),
      ]);
      await mouse.move(x, y);
      for (const key of modifiers) await keyboard.down(key);
      await pointer(Array(clickCount).fill(press).flat());
      for (const key of modifiers) await keyboard.up(key);
    },
  };

  return { keyboard, mouse };
}
