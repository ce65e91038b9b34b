// The ISO 8601 text that other systems print, read by restating it in the plain form that Temporal reads.
import { describe, fail } from '@measurand/core/internal';
import { type InstantFields, isoKindOf, pad, parseIsoTime } from '@measurand/time/internal';
import type { MaybeExplicit } from '../kit/definition';
import { utcDate, weekdayOf } from './calendar';
import { markCutOffset } from './cut-offset';

export const looksLikeDate = (text: string): boolean =>
  /^\s*(?:[+-]?\d{4,6}-\d|\d{4}-?W\d)/.test(text.slice(0, 60));

const weekDate = /^(\d{4})(-?)W(\d\d)\2(\d)(?!\d)/;
/** With no hyphen it is only seven digits, which are left alone unless they could be a day of the year. */
const ordinalDate = /^(\d{4})(?:-|(?=(?!000)[0-2]|3[0-5]|36[0-6]))(\d{3})(?!\d)/;
/** Java gives a signed year only the digits that it needs, from four up. */
const javaYear = /^(?:-\d{4,5}|\+\d{5})(?=-\d\d-)/;
const javaZone = /\[(?:(?:GMT|UT)([+-]\d\d:\d\d)|UT)\]$/;
const spaceAfterTime = /^([\dW+-]+[Tt ]\d\d:[\d:.,]+) (.+)$/;
/** `-0400 EDT` or `-0300 -03`, and perhaps the reading of Go's monotonic clock. The offset decides. */
const goEnding = /^(([+-]\d\d)(\d\d)) (?:(?!BCE)([A-Z][A-Za-z]{1,3}[A-Z])|\2\3?)(?: m=[+-]\d+\.\d+)?$/;

function plainEnding(ending: string): string | undefined {
  if (ending === 'UTC') return 'Z';
  const [, offset, , , name] = goEnding.exec(ending) ?? [];
  if (offset === undefined) return /^[Z+-]/.test(ending) ? ending : undefined;
  const contradictsOffset = (name === 'UTC' || name === 'GMT') && Number(offset) !== 0;
  return contradictsOffset ? undefined : offset;
}

/** Restates all but a week date or an ordinal date. */
function withPlainYearAndEnding(text: string): string {
  const [, start, ending] = spaceAfterTime.exec(text) ?? [];
  const plain = ending && plainEnding(ending);
  return (plain ? start + plain : text).replace(javaYear, (year) => year[0] + pad(year.slice(1), 6));
}

const refuseDate = (date: string): never =>
  fail('INVALID_VALUE', `There is no date ${date}. Check where the value was made.`);

function dayText(year: number, dayOfYear: number): string {
  const text = utcDate(year, 1, dayOfYear).toISOString();
  return text.slice(0, text.indexOf('T'));
}

const isInYear = (year: number, dayOfYear: number): boolean =>
  utcDate(year, 1, dayOfYear).getUTCFullYear() === year;

/** The first week holds 4 January, and each week belongs to the year of its Thursday. */
function fromWeekDate(date: string, year: string, _hyphen: string, week: string, weekday: string): string {
  const sundayBefore = 4 - weekdayOf({ year: +year, month: 1, day: 4 }) + (+week - 1) * 7;
  const exists = +weekday >= 1 && +weekday <= 7 && isInYear(+year, sundayBefore + 4);
  return exists ? dayText(+year, sundayBefore + +weekday) : refuseDate(date);
}

const fromOrdinalDate = (date: string, year: string, day: string): string =>
  isInYear(+year, +day) ? dayText(+year, +day) : refuseDate(date);

/** Stands in for a date that may not exist, where only the shape of the text is asked about. */
const ANY_DATE = '2000-01-01';

/** Whether text is an instant or a wall clock, in the plain form or a wider one. */
export function kindOf(text: string): ReturnType<typeof isoKindOf> {
  const plainKind = isoKindOf(text);
  if (plainKind || !/^[+-]?\d{4}/.test(text)) return plainKind;
  return isoKindOf(withPlainYearAndEnding(text).replace(weekDate, ANY_DATE).replace(ordinalDate, ANY_DATE));
}

/** Whether text is only of a wider form, if of any. */
export const isWider = (text: string): boolean => isoKindOf(text) === undefined;

/** Java's `[GMT+08:00]` fits the plain grammar, but is no zone that another library knows. */
const withPlainZone = (text: string): string =>
  text.endsWith(']') ? text.replace(javaZone, (_, offset = 'UTC') => `[${offset}]`) : text;

/** Nothing if the text is of no form. */
export function parseWiderIso(text: string): MaybeExplicit<InstantFields> | undefined {
  if (!isWider(text)) return parseIsoTime(withPlainZone(text));
  const plain = withPlainYearAndEnding(withPlainZone(text))
    .replace(weekDate, fromWeekDate)
    .replace(ordinalDate, fromOrdinalDate);
  const fields = parseIsoTime(plain);
  const isFromGo = goEnding.test(spaceAfterTime.exec(text)?.[2] ?? '');
  return fields && isFromGo ? markCutOffset(fields) : fields;
}

/** RFC 9557 has the keys of suffixes in lower case only, which a general message would not show. */
export function checkSuffixKeys(text: string): void {
  for (const [, key = ''] of text.matchAll(/\[!?([\w-]+)=/g)) {
    if (key !== key.toLowerCase())
      fail(
        'SYNTAX',
        `${describe(text)} has the key ${key}, with upper-case letters. Write ${key.toLowerCase()}.`,
      );
  }
}
