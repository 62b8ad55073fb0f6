// A form reaches its action with the same values in the browser, on a server and in a test.

/** Line ends become `\n`, as a `<textarea>` has them: a browser sends `\r\n`. */
export function withPlainLineEnds(fields: Iterable<readonly [string, FormDataEntryValue]>): FormData {
  const plain = (text: string): string => text.replace(/\r\n?/g, '\n');
  const form = new FormData();
  for (const [name, value] of fields) form.append(plain(name), typeof value === 'string' ? plain(value) : value);
  return form;
}

/** The query that a browser makes of a GET form. */
export function queryOf(form: FormData): string {
  const pairs = [...form].map(([name, value]) => [name, typeof value === 'string' ? value : value.name]);
  return String(new URLSearchParams(pairs.map((pair) => pair.map((text) => text.replaceAll('\n', '\r\n')))));
}

type FieldValue = string | number | Blob;

/** A form's fields. In an object, a list gives one field for each of its values. */
export type Fields = FormData | URLSearchParams | Readonly<Record<string, FieldValue | readonly FieldValue[]>>;

export function formDataOf(fields: Fields): FormData {
  const form = new FormData();
  for (const [name, values] of Symbol.iterator in fields ? fields : Object.entries(fields)) {
    for (const value of [values].flat()) form.append(name, value instanceof Blob ? value : String(value));
  }
  return withPlainLineEnds(form);
}
