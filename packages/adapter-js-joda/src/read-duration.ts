import type { Duration, Period } from '@js-joda/core';
import type { DurationFields } from '@measurand/traits';

/** js-joda has no brand, and `instanceof` fails between its copies, so each class is known by two of its methods. */
export const hasMethods =
  <Value>(first: keyof Value & string, second: keyof Value & string) =>
  (value: unknown): value is Value =>
    typeof (value as Value)[first] === 'function' && typeof (value as Value)[second] === 'function';

export const isJodaDuration: (value: unknown) => value is Duration = hasMethods<Duration>(
  'toNanos',
  'seconds',
);
export const isJodaPeriod: (value: unknown) => value is Period = hasMethods<Period>('toTotalMonths', 'days');

/** `toNanos` throws from 105 days. */
export const readJodaDuration = (duration: Duration): DurationFields => ({
  seconds: duration.seconds(),
  nanoseconds: duration.nano(),
});

export const readJodaPeriod = (period: Period): DurationFields => ({
  years: period.years(),
  months: period.months(),
  days: period.days(),
});
