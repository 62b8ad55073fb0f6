/** Stands for `%2F` in decoded text, where it must not separate. No escape decodes to a lone surrogate. */
export const ENCODED_SLASH = '\ud800';

// One character's escapes: a lead byte, then as many continuation bytes as it calls for.
const ESCAPED_CHARACTER = /%[0-7]\w|%[cd]\w%[89ab]\w|%e\w(%[89ab]\w){2}|%f\w(%[89ab]\w){3}/gi;

function decodeCharacter(escapes: string): string {
  try {
    return decodeURIComponent(escapes).replace('/', ENCODED_SLASH);
  } catch {
    return escapes;
  }
}

/** Decodes exactly once. A broken escape stays as typed. */
export function decodePath(path: string): string {
  return path.includes('%') ? path.replace(ESCAPED_CHARACTER, decodeCharacter) : path;
}

export function restoreSlashes(text: string): string {
  // The u flag spares the same code unit where it is half of a real character.
  return text.includes(ENCODED_SLASH) ? text.replace(/\ud800/gu, '/') : text;
}

/** Encodes what a path cannot hold, keeping slashes. Half a surrogate pair becomes U+FFFD, as in `URL`. */
export function encodePath(text: string): string {
  return /[^\w/.-]/.test(text)
    ? encodeURI(text.replace(/\p{Cs}/gu, '\ufffd')).replace(/[?#]/g, encodeURIComponent)
    : text;
}
