/** HTML forms can only POST, so `_method` may ask for PUT, PATCH or DELETE: in a field, or else in the URL's query. */
export function methodOfPost(form: FormData | undefined, url: URL): string {
  const asked = String(form?.get('_method') ?? url.searchParams.get('_method')).toUpperCase();
  return ['PUT', 'PATCH', 'DELETE'].includes(asked) ? asked : 'POST';
}
