import { anchored } from '../routing/patterns/constraint.js';
import { problem } from '../diagnostics/problem.js';

// One construct at a time, so that an escaped character or the inside of a class is never mistaken for syntax.
const TOKEN =
  /\\[pPx]\{[^}]*}|\\.|\[\^?]?(?:\[:\^?\w+:]|\\.|[^\]])*]|\(\?P?<\w+>|\(\?P=\w+\)|\(\?'\w+'|\((?:\?<?.|\*)|(?:[*+?]|\{\d+,?\d*})\+?|./gs;
const CLASS_TOKEN = /\\[pPx]\{[^}]*}|\\.|\[:\^?\w+:]|./gs;

// JavaScript would refuse some of these, and silently read others as something else.
const PCRE_ONLY: readonly [construct: RegExp, what: string][] = [
  [/^\\[AZz]$/, 'an anchor; leave it out'],
  [/^\\([aeghHKGNQERVXCopP]$|x\{)/, 'an escape; spell out the characters'],
  [/^\[:/, 'a POSIX class; spell out the range, as in [a-zA-Z]'],
  [/^([*+?]|\{.*})\+$/, 'a possessive quantifier; drop the last +'],
  [/^\(\?>/, 'an atomic group; use (?:...)'],
  [
    /^\((\*|\?(?![:=!]|<[=!]|P?<\w+>|P=|'\w+'))/,
    'a modifier or special group; for (?i), list both cases, as in [a-zA-Z]',
  ],
];

/**
 * Laminas tests the encoded path, so a class lets in spaces and accents by listing `%` and the hexadecimal digits.
 * Here it sees decoded text, and needs the characters that those escapes stand for.
 */
function admitEncoded(characterClass: string, isUnicode: boolean): string {
  if (characterClass[1] === '^' || !characterClass.includes('%')) return characterClass;
  if (!RegExp(`^${characterClass}+$`, isUnicode ? 'u' : '').test('%0123456789ABCDEF')) return characterClass;
  return `[ "#<>?\`{}\x80-${isUnicode ? '\\u{10ffff}' : '\uffff'}${characterClass.slice(1)}`;
}

/** Rewrites a PHP regular expression for JavaScript. Throws on a construct that only PCRE has. */
export function fromPcre(route: string, source: string): string {
  const refuse = (reason: string): never => {
    throw problem('laminas-regex', `Laminas route "${route}": in the expression ${source}, ${reason}`);
  };
  // A Unicode property needs the u flag, under which only syntax characters may be escaped.
  const isUnicode = /\\p\{/i.test(source);

  function convert(token: string): string {
    const unsupported = PCRE_ONLY.find(([construct]) => construct.test(token));
    if (unsupported) refuse(`${token} is PCRE's alone (${unsupported[1]})`);
    if (isUnicode && /^\\[^a-z\d]$/is.test(token)) return `\\u{${token.charCodeAt(1).toString(16)}}`;
    return token.replace(/^\(\?(?:P<|')(\w+).$/, '(?<$1>').replace(/^\(\?P=(\w+)\)$/, '\\k<$1>');
  }

  function convertClass(token: string): string {
    // In PCRE, a "]" that comes first in a class is a member of it.
    const members = token.slice(1).replace(/^(\^?)](?=.)/s, '$1\\]');
    return admitEncoded(`[${members.replace(CLASS_TOKEN, convert)}`, isUnicode);
  }

  try {
    const converted = source.replace(TOKEN, (token) => (/^\[./s.test(token) ? convertClass(token) : convert(token)));
    anchored(converted);
    return converted;
  } catch (error) {
    if (error instanceof SyntaxError) refuse(error.message);
    throw error;
  }
}
