import { html, nothing } from 'lit';
import type { NavigationRecord, NavigationStatus, Visit } from '../dispatch/state.js';
import type { RouteMatch, TreeRouteStack } from '../routing/index.js';
import type { CustomPath } from '../routing/kinds/path-kind.js';
import type { RouteNode } from '../routing/route-node.js';
import { explain } from './explain.js';
import { methodsOfActions } from './explain-route.js';
import { describeValue, section, table } from './inspector-markup.js';

/** What the user has asked `explain` about. */
export interface Trial {
  readonly url: string;
  readonly method: string;
}

/** Plain values only, so that the list keeps no old page alive. */
export interface NavigationRow {
  readonly request: string;
  readonly status: NavigationStatus;
  readonly httpStatus: number;
  readonly duration: number;
}

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

function describeMatch({ name, params }: RouteMatch): unknown {
  const pair = ([key, value]: [string, unknown]): unknown =>
    html`<div><dt>${key}</dt><dd>${describeValue(value)}</dd></div>`;
  return html`<p><code>${name}</code></p><dl>${Object.entries(params).map(pair)}</dl>`;
}

export function matchSection({ match }: Visit): unknown {
  return section('Current match', match ? describeMatch(match) : html`<p class="empty">No route matches.</p>`);
}

/** `explain` puts names and values in backticks. */
function withCode(text: string): unknown {
  return text.split('`').map((piece, index) => (index % 2 ? html`<code>${piece}</code>` : piece));
}

function answerTo(router: TreeRouteStack, { url, method }: Trial): unknown {
  const { match, summary, refusals } = explain(router, url, { method });
  return html`
    <p>${withCode(summary)}</p>
    ${match ? describeMatch(match) : nothing}
    ${refusals.map(({ route, reason }) => html`<p class="refusal"><code>${route}</code>: ${withCode(reason)}</p>`)}`;
}

export function trialSection(router: TreeRouteStack, trial: Trial, change: (to: Partial<Trial>) => void): unknown {
  const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;
  const url = trial.url.trim();
  return section(
    'Try a URL',
    html`
      <div class="trial">
        <select aria-label="Method" @change=${(event: Event) => change({ method: valueOf(event) })}>
          ${METHODS.map((method) => html`<option ?selected=${method === trial.method}>${method}</option>`)}
        </select>
        <input aria-label="URL" placeholder="${router.baseUrl}/path" spellcheck="false" autocapitalize="off"
          .value=${trial.url} @input=${(event: Event) => change({ url: valueOf(event) })} />
      </div>
      <div role="status">${url ? answerTo(router, { ...trial, url }) : nothing}</div>`,
  );
}

export function navigationRow({ visit, status, duration }: NavigationRecord): NavigationRow {
  const { method, url } = visit;
  const request = `${method === 'GET' ? '' : `${method} `}${url.pathname}${url.search}${url.hash}`;
  return { request, status, httpStatus: visit.page.status, duration };
}

export function navigationsSection(rows: readonly NavigationRow[]): unknown {
  const cells = rows.map(({ request, status, httpStatus, duration }) => [
    request,
    html`<span class=${status}>${status === 'failed' ? `failed ${httpStatus}` : status}</span>`,
    html`<span>${duration.toFixed(1)} ms</span>`,
  ]);
  return section('Navigations', table(['URL', 'Result', 'Time'], cells));
}

function describeCustomPath({ kind: { paramNames } }: CustomPath): string {
  return `(custom path${paramNames?.length ? ` with ${paramNames.join(', ')}` : ''})`;
}

function patternOf({ definition: { method = [], actions, scheme, host, path = '' } }: RouteNode): string {
  const methods = actions ? methodsOfActions(actions) : [method].flat();
  const origin = `${scheme ? `${scheme}:` : ''}${host ? `//${host}` : ''}`;
  return `${methods.join(', ')} ${origin}${typeof path === 'string' ? path : describeCustomPath(path)}`.trim();
}

function elementOf({ definition: { element } }: RouteNode): unknown {
  return element ? html` <code>&lt;${element}&gt;</code>` : nothing;
}

function marksOf({ definition, isUnloaded }: RouteNode): string[] {
  const marks = {
    guarded: definition.guard,
    kept: definition.keepAlive,
    dialog: definition.dialog,
    [isUnloaded ? 'lazy (not loaded)' : 'lazy']: typeof definition.children === 'function',
  };
  return Object.keys(marks).filter((mark) => marks[mark]);
}

export function routesSection({ kernel, match }: Visit): unknown {
  const list = (nodes: readonly RouteNode[]): unknown => html`<ul>${nodes.map(item)}</ul>`;
  const item = (node: RouteNode): unknown => html`
    <li>
      <div aria-current=${node.name === match?.name}><code>${node.name}</code> ${patternOf(node)}${elementOf(node)}${marksOf(node).map((mark) => html` <em>${mark}</em>`)}</div>
      ${node.children.length ? list(node.children) : nothing}
    </li>`;
  return section('Routes', list([...kernel.router.nodes.values()].filter(({ chain }) => chain.length === 1)));
}
