import { html } from 'lit';
import { translate } from 'lit-route-stack';

type Choice = readonly [value: string | number | null, label: string];

/**
 * Links that each change one parameter of the current route; `reuse` keeps the others. They leave the scroll position
 * and the focus alone, because to the user this is still the same page.
 */
export function switcher(label: string, param: string, choices: readonly Choice[]): unknown {
  return html`
    <div class="switcher" role="group" aria-labelledby="switch-${param}">
      <span id="switch-${param}">${translate(label)}</span>
      <div>
        ${choices.map(
          ([value, text]) =>
            html`<route-link .params=${{ [param]: value }} reuse keep-scroll keep-focus>${translate(text)}</route-link>`,
        )}
      </div>
    </div>`;
}
