// The URLs of a route's `fetchEarly`. The Vite plugin and the development checks read them; a production app never does.
import { problem } from '../../diagnostics/problem.js';
import { didYouMean } from '../../diagnostics/nearest.js';
import { paramNamesOf } from '../../routing/patterns/steps.js';
import type { RouteNode } from '../../routing/route-node.js';

/** Text at each even index, and a parameter's name between each two. `/api/:id` is `['/api/', 'id', '']`. */
export type UrlTemplate = readonly string[];

const ORIGIN = /^([a-z][a-z\d+.-]*:)?[/\\]{2}[^/?]*/i;
const PARAMETER = /(?<!\\):([A-Za-z_]\w*)/;

function refuse({ name }: RouteNode, fault: string): never {
  throw problem('bad-fetch-early', `The fetchEarly of route "${name}" ${fault}`.trim());
}

function parseTemplate(node: RouteNode, url: string, defaultNames: readonly string[]): UrlTemplate {
  const [origin = ''] = ORIGIN.exec(url) ?? [];
  // A link's author chooses the parameters, and must not choose the host.
  if (PARAMETER.test(origin.replace(/\[.*]/, ''))) refuse(node, `has a parameter in the host of "${url}"`);
  const [start = '', ...rest] = url.slice(origin.length).replace(/#.*/s, '').split(PARAMETER);
  const template = [origin + start, ...rest].map((text) => text.replaceAll('\\:', ':'));

  const known = [...paramNamesOf(node.steps), ...defaultNames];
  const takesAnyName = node.steps.some((step) => typeof step !== 'string' && step.type === 'custom' && !step.names);
  const unknown = template.find((name, index) => index % 2 && !known.includes(name));
  if (unknown !== undefined && !takesAnyName) {
    const hint = didYouMean(unknown, known) || 'For a colon that is plain text, write "\\\\:".';
    refuse(node, `has ":${unknown}" in "${url}", but the route has no such parameter. ${hint}`);
  }
  return template;
}

/** The entries of a route and of its ancestors, outermost first. It throws for one that cannot work. */
export function earlyUrlsOf(route: RouteNode, defaultParams: object): UrlTemplate[] {
  return route.chain.flatMap((node) => {
    const { fetchEarly = [] } = node.definition;
    const isList = Array.isArray(fetchEarly) && fetchEarly.every((url) => typeof url === 'string' && url);
    if (!isList) refuse(node, "is not a list of URLs, such as ['/api/posts/:id']");
    return fetchEarly.map((url) => parseTemplate(node, url, Object.keys(defaultParams)));
  });
}

/**
 * Puts the parameters in, each as text. Gives nothing if one is missing, or is empty or all dots, since such a value
 * would move the request to another path. Its text is copied into index.html, so it must use nothing outside itself.
 */
export function fillUrl(template: UrlTemplate, params: Readonly<Record<string, unknown>>): string | undefined {
  const parts = template.map((part, index) => (index % 2 ? encodeURIComponent(`${params[part] ?? ''}`) : part));
  return parts.some((part, index) => index % 2 && /^\.*$/.test(part)) ? undefined : parts.join('');
}
