// Months and years have no fixed length. Their words are known so that they are refused, and not misread.

import { julianYear } from '../../systems/units/index';
import type { AnyUnit } from '../../unit/unit';
import { failPlainly } from './fault';
import type { Meaning } from './intl-patterns';
import type { Place } from './reading';

/** The meaning of an English word for a month or a year. */
export function calendarMeanings(word: string): Pick<Meaning, 'unit'>[] {
  if (/^(?:month|mth|mo)s?$/i.test(word)) return [{ unit: 'month' }];
  return /^(?:(?:year|yr)s?|annum|y)$/i.test(word) ? [{ unit: 'year' }] : [];
}

export const refuseCalendar = (word: string): never =>
  failPlainly(
    'NEEDS_CONTEXT',
    `"${word}" has no fixed length.`,
    'Use a calendar duration, or write days or Julian years if those are meant.',
  );

/** In a rate such as mm/yr, a year is the Julian one. Elsewhere it is no unit, and a month never is. */
export const unitsAmong = (meanings: readonly Pick<Meaning, 'unit'>[], divides: boolean): AnyUnit[] =>
  meanings.flatMap(({ unit }) =>
    typeof unit !== 'string' ? [unit] : unit === 'year' && divides ? [julianYear] : [],
  );

export function unitsOrRefusal(
  word: string,
  meanings: readonly Pick<Meaning, 'unit'>[],
  place: Place,
): AnyUnit[] {
  const units = unitsAmong(meanings, place.divides);
  return meanings.length && !units.length ? refuseCalendar(word) : units;
}
