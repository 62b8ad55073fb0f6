// Writes what a field's bound properties say as the markup that gives a browser the same state with no script.
import { STAND_IN_MARK } from '../../hydrate/marks.js';
import {
  append,
  attributeOf,
  createElement,
  elementsIn,
  setAttribute,
  setChildren,
  textOf,
  type TreeElement,
} from '../tree.js';

/** Starts the name of the attribute that carries a bound property from Lit's output to here. */
export const BOUND_PREFIX = 'bound-property:';

export const optionsOf = (select: TreeElement): TreeElement[] =>
  elementsIn(select).filter(({ tagName }) => tagName === 'option');

export function valueOfOption(option: TreeElement): string {
  const words = textOf(option).match(/[^\t\n\f\r ]+/g) ?? [];
  return attributeOf(option, 'value') ?? words.join(' ');
}

function choose(select: TreeElement, property: string, text: string): void {
  const options = optionsOf(select);
  const chosen =
    property === 'value' ? options.find((option) => valueOfOption(option) === text) : options[Number(text)];
  for (const option of options) setAttribute(option, 'selected', option === chosen ? '' : undefined);
  if (chosen || attributeOf(select, 'multiple') !== undefined) return;
  // A browser would choose the first option, and Save would store it. A disabled option is never sent.
  append(select, createElement('option', { selected: '', disabled: '', hidden: '', value: '', [STAND_IN_MARK]: '' }));
}

/** Where each type's value stands in the text of `toISOString()`. */
const DATE_SLICES: Readonly<Record<string, [start: number, end: number] | undefined>> = {
  date: [0, 10],
  month: [0, 7],
  time: [11, 19],
  'datetime-local': [0, 19],
};

function numberAsValue(input: TreeElement, property: string, text: string): string {
  const type = attributeOf(input, 'type')?.toLowerCase() ?? '';
  const number = text ? Number(text) : NaN;
  if (type === 'number' || type === 'range') return Number.isFinite(number) ? String(number) : '';
  // The number of a month input counts months, and all others count milliseconds.
  const date = new Date(type === 'month' && property === 'valueasnumber' ? Date.UTC(1970, number) : number);
  const slice = DATE_SLICES[type];
  if (!slice || Number.isNaN(date.getTime())) return '';
  const value = date.toISOString().slice(...slice);
  return value.replace(/(\d\d:\d\d):00$/, '$1');
}

function writeProperty(field: TreeElement, property: string, text: string): void {
  if (field.tagName === 'textarea') setChildren(field, text ? [text] : []);
  else if (field.tagName === 'select') choose(field, property, text);
  else if (property === 'defaultchecked') setAttribute(field, 'checked', text ? '' : undefined);
  else setAttribute(field, 'value', property === 'defaultvalue' ? text : numberAsValue(field, property, text));
}

/** Replaces one of the attributes that start with `BOUND_PREFIX`. */
export function writeBoundValue(field: TreeElement, { name, value }: TreeElement['attrs'][number]): void {
  setAttribute(field, name, undefined);
  writeProperty(field, name.slice(BOUND_PREFIX.length), value);
}
