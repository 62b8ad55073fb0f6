import { warn } from '../../diagnostics/problem.js';
import { readBack, type Matcher } from '../building/build-url.js';
import type { Params } from '../definition.js';
import { own } from '../own.js';
import { sharesUrlOf, type RouteNode } from '../route-node.js';
import { paramNamesOf } from '../patterns/steps.js';

// A link is built at every render, and one warning a route is enough.
const reported = new WeakSet<RouteNode>();

function isStandIn(matched: RouteNode, node: RouteNode): boolean {
  return matched.isUnloaded || (matched.rank < node.rank && sharesUrlOf(matched, node.name));
}

/** Exempts a route whose URLs another router reads. For development only. */
export function skipUrlCheck(node: RouteNode): void {
  reported.add(node);
}

/** Warns when a built URL would lead somewhere other than where it was built for. For development only. */
export function checkUrl(stack: Matcher, node: RouteNode, given: Readonly<Params>, url: string): void {
  if (reported.has(node)) return;
  const match = readBack(stack, node, url);
  const matched = match?.chain.at(-1);
  // An index child answers at its parent's URL, and a route that has not loaded answers for all below it.
  if (matched && matched !== node && isStandIn(matched, node)) return;
  let outcome = match ? `as route "${match.name}"` : 'as no route';
  if (match?.name === node.name) {
    // A Laminas pattern may put values in the query or the fragment, which matching does not read.
    if (/[?#]/.test(url)) return;
    const names = paramNamesOf(node.steps);
    const textOf = (params: Readonly<Params>, name: string): string => String(own(params, name) ?? '');
    const isGiven = (name: string): boolean => textOf(given, name) !== '';
    // A value that is only dropped, with the optional part that it is in, is not misread.
    const misread = names.find(
      (name) =>
        isGiven(name) &&
        textOf(given, name) !== textOf(match.params, name) &&
        names.some((other) => textOf(match.params, other).includes(textOf(given, name))),
    );
    if (!misread) return;
    outcome = `with "${textOf(match.params, misread)}" for "${misread}", not "${textOf(given, misread)}"`;
  }
  reported.add(node);
  warn('url-reads-back-differently', `The URL "${url}" of route "${node.name}" reads back ${outcome}`);
}

const reportedForOptions = new WeakSet<RouteNode>();

/** Warns of Laminas's option for a full URL, which does nothing here. For development only. */
export function checkUrlOptions(node: RouteNode, options: object): void {
  if (!('force_canonical' in options) || reportedForOptions.has(node)) return;
  reportedForOptions.add(node);
  warn('force-canonical', `A URL of route "${node.name}" was built with force_canonical`);
}
