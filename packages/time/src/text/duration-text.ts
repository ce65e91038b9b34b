import { describe, fail } from '@measurand/core/internal';
import { type DurationFields, type FieldName, fieldNames, SECONDS } from '../fields';
import { clockFields, refuseDuration, setField, type TextFields } from './counts';

/** The short names of each field, in the order of `fieldNames`. The first is the one that is written. */
export const shortNames = [
  'y yr yrs',
  'mo mos mon mons mth mths',
  'w wk wks',
  'd',
  'h hr hrs',
  'm min mins',
  's sec secs',
  'ms msec msecs millis',
  'us \u00b5s \u03bcs usec usecs',
  'ns nsec nsecs',
].map((names) => names.split(' '));

export const fieldByName: ReadonlyMap<string, number> = new Map(
  fieldNames.flatMap((plural, field) =>
    [plural, plural.slice(0, -1), ...(shortNames[field] as string[])].map((name): [string, number] => [
      name,
      field,
    ]),
  ),
);

const front = /^\s*([+\u2212-]?)/;
const term =
  /(?=\.?\d)(\d*)(?:\.(\d+))?\s*([a-z\u00b5\u03bc]+)(?:\s*$|,?\s+and\s+(?=[\d.])|,?\s*(?=[\d.]))/iy;
const clock = /^(\d+):([0-5]\d):([0-5]\d)(?:\.(\d+))?\s*$/;

/** Each unit comes at most once, from the largest down, so that `1m 30m` is not taken for 31 minutes. */
export function parseDurationText(text: string): DurationFields | undefined {
  const [prefix, sign] = front.exec(text) as RegExpExecArray;
  const isNegative = !!sign && sign !== '+';
  const fields: TextFields = {};
  let last = -1;
  for (term.lastIndex = prefix.length; last < 0 || term.lastIndex < text.length; ) {
    const [, whole, fraction = '', name] = term.exec(text) ?? [];
    if (!name) return last < 0 ? parseClock(text.slice(prefix.length), isNegative) : undefined;
    const field = fieldByName.get(name.toLowerCase()) ?? -1;
    // A capital M is a month to some readers and a minute to others, unless it stands by hours or seconds.
    if (field <= last || (name === 'M' && !/\d\s*H|^[^Y]*\d\s*S/.test(text))) return undefined;
    // A fraction of a second has already filled the fields below it.
    if (last === SECONDS && fields.milliseconds !== undefined) return undefined;
    setField(fields, fieldNames[field] as FieldName, isNegative, whole as string, fraction);
    last = field;
  }
  return fields;
}

function parseClock(text: string, isNegative: boolean): DurationFields | undefined {
  const [, hours, minutes = '', seconds = '', fraction] = clock.exec(text) ?? [];
  if (hours) return clockFields(isNegative, hours, minutes, seconds, fraction);
  return text.trim() === '0' ? { seconds: 0 } : undefined;
}

export function readDurationText(text: string): DurationFields {
  const fields = parseDurationText(text);
  if (fields) return fields;
  if (/^\s*[+-]?\d+(\.\d+)?\s*$/.test(text))
    fail('AMBIGUOUS', `${describe(text)} has no unit. Add one, such as ms or s.`);
  if (/\d\s*M(?![a-zA-Z])/.test(text))
    fail('AMBIGUOUS', `The M in ${describe(text)} could be minutes or months. Write min or mo.`);
  return refuseDuration(
    text,
    'duration',
    'Write it like 1h30m, 2 days or 1:30:00, from the largest unit down.',
  );
}
