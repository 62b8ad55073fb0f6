// Tells whether a form still holds the same data, for `reset`, `confirmLeave` and repeated submissions.
import { dataOf } from './read-submission.js';

/** A time to the millisecond, as `Date.now()` or `toISOString()` writes it. */
const TIME_STAMP = /\d{13}|\d{4}-[\d-]{5}T[\d:.]{12}Z/;

function isStampedSince(value: string, since: number): boolean {
  const [stamp = ''] = TIME_STAMP.exec(value) ?? [];
  const time = Number(stamp) || Date.parse(stamp);
  return time >= since && time <= Date.now();
}

/** The values of each field, as text. */
function readFields(form: HTMLFormElement): Map<string, string> {
  const fields = new Map<string, string>();
  for (const [name, value] of dataOf(form)) {
    // An empty file input gives a new file, with a new date, each time that it is read.
    const described = typeof value === 'string' ? value : [value.name, value.size, value.name && value.lastModified];
    fields.set(name, (fields.get(name) ?? '') + JSON.stringify(described));
  }
  return fields;
}

/**
 * Text that is equal for equal data.
 *
 * A `formdata` listener may add a value that is new at each reading, such as a request id or the time. That is no edit,
 * so it is left out. The listeners cannot simply be skipped, because Shoelace's fields give their values that way.
 */
export function fingerprintOf(form: HTMLFormElement): string {
  const startedAt = Date.now();
  const firstReading = readFields(form);
  const steadyFields = [...readFields(form)].filter(
    ([name, values]) => firstReading.get(name) === values && !isStampedSince(values, startedAt),
  );
  return JSON.stringify(steadyFields);
}
