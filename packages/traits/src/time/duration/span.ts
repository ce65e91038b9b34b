// Brings a duration's fields to whole counts, keeping each where it was.
import { isMultiple, plus, type Ratio, ratio } from '../exact';
import {
  DAYS,
  type DurationFields,
  HOURS,
  MONTHS,
  type Part,
  partsOf,
  showFields,
  termOf,
  WEEKS,
  YEARS,
} from '../fields';
import { sumOf } from '../noise';
import type { TimeOptions } from '../options';
import {
  asNumber,
  at,
  balancedFrom,
  type Counts,
  countsOfLength,
  hasMixedSigns,
  lengthFrom,
  wholeCounts,
  withClock,
  withDate,
  zeros,
} from './counts';
import { hasFraction, type Length, lengthOf, monthsIn, wholePart } from './length';

/** Whole counts. The clock fields have one sign; each date field has its own. */
export interface Span {
  readonly counts: Counts;
  /** The clock time, if it has a fraction of a nanosecond that `counts` leaves out. */
  readonly exact?: Ratio | undefined;
  /** Why getting here is explicit. */
  readonly reason?: string | undefined;
}

export const clockOf = ({ counts, exact }: Span): Ratio => exact ?? ratio(lengthFrom(counts, HOURS));

export const spanOfLength = ({ exact, reason }: Length): Span => ({
  counts: countsOfLength(exact.n / exact.d),
  exact: exact.d > 1n ? exact : undefined,
  reason,
});

/** For fields that no calendar form can carry. */
export const asHours = (fields: DurationFields, options: TimeOptions): Span =>
  spanOfLength({
    exact: lengthOf(fields, options).exact,
    reason: `the target has no fields for ${showFields(fields)}, so it becomes hours`,
  });

/** `isLength` says that the clock time is one number, in whatever fields it came, and so is balanced. */
export function spanOf(fields: DurationFields, isLength: boolean, options: TimeOptions): Span {
  const counts = wholeCounts(fields);
  if (!counts) return spanOfFractions(fields, isLength, options);
  return {
    counts: isLength || hasMixedSigns(counts, HOURS) ? withDate(counts, balancedFrom(counts, HOURS)) : counts,
  };
}

/** A fraction of a year is months, and a fraction of a week or a day is clock time. */
function spanOfFractions(fields: DurationFields, isLength: boolean, options: TimeOptions): Span {
  const parts = partsOf(fields);
  const months = monthsIn(parts);
  // From a given date, half a day need not be twelve hours.
  const splitsDay = parts.some((part) => part.field >= WEEKS && part.field <= DAYS && hasFraction(part));
  if (
    !isMultiple(months, 1n) ||
    (splitsDay && options.relativeTo !== undefined && lengthOf(fields, options).reason)
  )
    return asHours(fields, options);

  const counts = zeros();
  // A clock count that no double holds is left to be balanced.
  const staysPut = ({ field, count }: Part): boolean =>
    field < HOURS || (!isLength && Math.abs(Number(count)) < 2 ** 52);
  for (const part of parts.filter(staysPut)) counts[part.field] = wholePart(part);
  const splitsYear = parts.some((part) => (part.field === YEARS || part.each > 1) && hasFraction(part));
  // Months that had to be worked out are stated in years and months.
  if (splitsYear || Number(fields.quarters) * Number(fields.months) < 0)
    counts[YEARS] = asNumber(months.n / months.d / 12n);
  counts[MONTHS] = asNumber(months.n / months.d) - at(counts, YEARS) * 12;

  const belowMonths = sumOf(parts.filter(({ field }) => field > MONTHS).map(termOf));
  const clock = plus(belowMonths, ratio(-lengthFrom(counts.slice(0, HOURS), WEEKS)));
  return { counts: withClock(counts, clock.n / clock.d), exact: clock.d > 1n ? clock : undefined };
}
