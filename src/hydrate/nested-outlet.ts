import { render } from 'lit';
import { parentOfOutlet } from '../browser/elements/page-element.js';
import { renderAt } from '../view/scope.js';
import { adopt } from './adopt.js';

/** Takes over the child route that a server has put in the outlet of a route's element. */
export function adoptChildRoute(outlet: HTMLElement, removeServerContent: () => void, isMismatchNews: boolean): void {
  const parent = parentOfOutlet(outlet);
  parent?.placeChild();
  if (parent?.outlet !== outlet) return removeServerContent();
  const { child, route } = parent.page;
  parent.outletPart = renderAt(outlet, () => {
    const part = adopt(child, outlet, {}, __DEV__ && isMismatchNews && `The child of route "${route.name}"`);
    if (!part) removeServerContent();
    return part ?? render(child, outlet);
  });
}
