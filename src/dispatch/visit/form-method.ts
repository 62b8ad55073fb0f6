/** HTML forms can only POST, so a `_method` field may ask for PUT, PATCH or DELETE. */
export function methodOfPost(form: FormData): string {
  const asked = String(form.get('_method')).toUpperCase();
  return ['PUT', 'PATCH', 'DELETE'].includes(asked) ? asked : 'POST';
}
