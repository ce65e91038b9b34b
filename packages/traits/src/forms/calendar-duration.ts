import type { Converted, RoundingOptions } from '@measurand/core';
import { fail } from '@measurand/core/internal';
import { countsOfLength, fieldNames, hasMixedSigns, lengthOf, named } from '@measurand/time/internal';
import { inNanoseconds } from '../kit/answers';
import { HubDateContext } from '../kit/date-context';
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

function checkFields(fields: CalendarDuration): void {
  const counts = fieldNames.map((name) => fields[name]);
  if (!counts.every(Number.isInteger) || hasMixedSigns(counts)) {
    fail(
      'INVALID_DEFINITION',
      `The source's trait gave the calendar fields ${counts}, which must be ten whole numbers of one sign. Have it refuse or decline such a value.`,
    );
  }
}

/**
 * The shared form that keeps months as months, and days as days, between types. List it in the `forms` of a trait made
 * by `defineQuantityLike`. The traits of `defineDuration` have it already.
 *
 * @example
 * type Term = { months: number };
 * const term = defineQuantityLike({
 *   name: 'Term',
 *   is: (value): value is Term => Object.hasOwn(Object(value), 'months'),
 *   reference: ns,
 *   rep: bigintRep,
 *   toNumericalValue: (value, options) => lengthOfFields(value, options),
 *   forms: [calendarDuration<Term>({ read: ({ months }) => convertImplicitly({ ...fieldsOfLength(0n), months }) })],
 * });
 * createHub(term).convert({ months: 18 }, isoDuration); // → P18M
 */
export const calendarDuration: SharedForm<CalendarDuration> = defineForm('calendarDuration', checkFields);

/** The option that gives months a length without a date. */
export type MonthOptions = {
  /** Lets a cast take a month as 30.436875 days, the mean of the Gregorian calendar. */
  readonly months?: 'mean' | undefined;
};

/**
 * The length of calendar fields in nanoseconds, for a trait's `toNumericalValue`. Pass on the trait's `options`, since
 * `relativeTo` gives months and days their real length. Without it a day is 24 hours, and months throw NEEDS_CONTEXT
 * unless the call is a cast with `months: 'mean'`. `shown` is how that message names the duration.
 *
 * @example
 * lengthOfFields({ minutes: 1, seconds: 30 }, {}).value; // → 90000000000n
 * lengthOfFields({ months: 1 }, {}); // throws NEEDS_CONTEXT
 */
export function lengthOfFields(
  fields: Partial<CalendarDuration>,
  options: MonthOptions & RoundingOptions,
  shown?: string,
): Converted<bigint> {
  const { exact, reason } = lengthOf(fields, new HubDateContext(options), shown);
  return inNanoseconds(exact, options.rounding ?? 'trunc', reason, (count) => count);
}

/**
 * Splits a length in nanoseconds into hours and smaller fields. It never fills `days`, since a day of the calendar is
 * not always 24 hours.
 *
 * @example
 * fieldsOfLength(172_800_000_000_000n).hours; // → 48
 */
export function fieldsOfLength(length: bigint): CalendarDuration {
  return named(countsOfLength(length));
}
