import { withoutFragment } from '../../routing/parse-url.js';

/** HTML forms can only POST, so `_method` may ask for PUT, PATCH or DELETE: in a field, or else in the URL's query. */
export function methodOfPost(form: FormData | undefined, url: URL): string {
  const asked = String(form?.get('_method') ?? url.searchParams.get('_method')).toUpperCase();
  return ['PUT', 'PATCH', 'DELETE'].includes(asked) ? asked : 'POST';
}

/** A URL with no `_method` in its query, and no fragment. */
export function withoutMethod(given: URL): URL {
  const url = new URL(withoutFragment(given));
  // Deleting writes the whole query again, which may change its spelling.
  if (url.searchParams.has('_method')) url.searchParams.delete('_method');
  return url;
}
