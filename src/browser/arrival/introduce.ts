import { LAYOUT, LAYOUT_ELEMENT } from '../../head/entry.js';
import { titleOf } from '../../head/title.js';
import type { ConnectedLayer } from '../../view/head/head-directive.js';
import type { RunningApp } from '../running-app.js';
import { focusPage, hasFocus } from './focus.js';

// A page is watched for 3 s. No event tells of a change in any shadow root.
const LOOKS = 30;
const LOOK_INTERVAL = 100;

/** Whether head entries are those of the action, the view or a parent element, rather than of a layout. */
const isOfPage = ({ rank, isElement }: ConnectedLayer): boolean => rank < (isElement ? LAYOUT_ELEMENT : LAYOUT);

/** Focuses and announces a page, also when an element brings its heading and title a little later. */
export function introduce(app: RunningApp, focuses: unknown, announces: boolean, selector?: string): void {
  const { kernel, config, screen, head } = app;
  const { current } = kernel;
  let focused: Element | undefined;
  let said: string | undefined;

  /** Whether the page has a title of its own, or a heading. */
  const isReady = (): unknown =>
    [current.page.head, ...kernel.environment.templateLayers].some(
      (layer) => isOfPage(layer) && titleOf(layer.entries, String),
    ) || screen.findInView('h1', (element) => element.textContent);

  function look(looksLeft: number): void {
    if (app.signal.aborted || !screen.outlet?.isConnected || kernel.current.url.pathname !== current.url.pathname)
      return;
    // The user has not moved on while the focus is where it was put, or has dropped out of an element that is gone.
    focuses &&= !focused || hasFocus(focused.isConnected ? focused : document.body);
    if (focuses && !(focused?.isConnected && focused.matches('h1'))) focused = focusPage(app, selector);

    const { title } = head;
    if (announces && (said === undefined ? !looksLeft || isReady() : said !== title && current === kernel.current)) {
      said = title;
      app.announce?.(typeof config.announce === 'function' ? config.announce(title) : title);
    }
    if (looksLeft) setTimeout(look, LOOK_INTERVAL, looksLeft - 1);
  }
  if (focuses || (announces && app.announce)) look(LOOKS);
}
