import {
  type Converted,
  convertExplicitly,
  convertImplicitly,
  MeasurandError,
  type RoundingOptions,
} from '@measurand/core';
import { defineForm, type SharedForm } from './define-form';

/** Temporal's ten fields: whole numbers of one sign, not balanced. */
export type CalendarDuration = Readonly<
  Record<
    | 'years'
    | 'months'
    | 'weeks'
    | 'days'
    | 'hours'
    | 'minutes'
    | 'seconds'
    | 'milliseconds'
    | 'microseconds'
    | 'nanoseconds',
    number
  >
>;

function checkFields(f: CalendarDuration): void {
  const counts = [
    f.years,
    f.months,
    f.weeks,
    f.days,
    f.hours,
    f.minutes,
    f.seconds,
    f.milliseconds,
    f.microseconds,
    f.nanoseconds,
  ];
  let signs = 0;
  for (const count of counts) signs |= !Number.isInteger(count) ? 3 : count > 0 ? 1 : count < 0 ? 2 : 0;
  if (signs === 3) {
    throw new MeasurandError(
      'INVALID_DEFINITION',
      `The source's trait gave the calendar fields ${counts}, which must be ten whole numbers of one sign. Have it refuse or decline such a value.`,
    );
  }
}

/** The shared form that keeps months as months and days as days between libraries. */
export const calendarDuration: SharedForm<CalendarDuration> = defineForm('calendarDuration', checkFields);

/** The option that gives months a length without a date. */
export type MonthOptions = {
  /** In an explicit call, takes a month as 146097/4800 days, the mean of the Gregorian calendar. */
  readonly months?: 'mean' | undefined;
};

const SECOND = 1_000_000_000n;
const MEAN_MONTH = 2_629_746n * SECOND;

// Each field becomes a bigint before it is multiplied, since a field may be past 2^53.
const times = (count: number | undefined, nanoseconds: bigint): bigint =>
  count ? BigInt(count) * nanoseconds : 0n;

/**
 * The length of calendar fields in nanoseconds, with days of 24 hours. Months and years throw NEEDS_CONTEXT
 * unless `options` are those of an explicit call with `months: 'mean'`. `shown` is the duration in that message.
 */
export function lengthOfFields(
  fields: Partial<CalendarDuration>,
  options: MonthOptions & RoundingOptions,
  shown?: string,
): Converted<bigint> {
  const fixed =
    times(fields.weeks, 604_800_000_000_000n) +
    times(fields.days, 86_400_000_000_000n) +
    times(fields.hours, 3_600_000_000_000n) +
    times(fields.minutes, 60_000_000_000n) +
    times(fields.seconds, SECOND) +
    times(fields.milliseconds, 1_000_000n) +
    times(fields.microseconds, 1000n) +
    times(fields.nanoseconds, 1n);
  const { years = 0, months = 0 } = fields;
  if (!years && !months) return convertImplicitly(fixed);
  if (options.months !== 'mean' || !options.rounding) {
    throw new MeasurandError(
      'NEEDS_CONTEXT',
      `${shown ?? `A duration with ${years * 12 + months} month(s)`} has no length, because months differ. Give { relativeTo: a date }, or use hub.cast() with { months: 'mean' }.`,
    );
  }
  return convertExplicitly(
    fixed + (times(years, 12n) + times(months, 1n)) * MEAN_MONTH,
    'it takes a mean month',
  );
}

/** A length in nanoseconds as hours and smaller fields. It never fills days, which a calendar may stretch. */
export function fieldsOfLength(length: bigint): CalendarDuration {
  const hours = Number(length / 3_600_000_000_000n);
  if (!Number.isSafeInteger(hours)) {
    throw new MeasurandError(
      'OUT_OF_RANGE',
      `${length} ns is more hours than a number holds. Keep it as a quantity.`,
    );
  }
  const rest = Number(length % 3_600_000_000_000n);
  // `| 0` truncates, and turns -0 into 0.
  const digit = (size: number, base: number): number => ((rest / size) % base) | 0;
  return {
    years: 0,
    months: 0,
    weeks: 0,
    days: 0,
    hours,
    minutes: digit(6e10, 60),
    seconds: digit(1e9, 60),
    milliseconds: digit(1e6, 1000),
    microseconds: digit(1e3, 1000),
    nanoseconds: digit(1, 1000),
  };
}
