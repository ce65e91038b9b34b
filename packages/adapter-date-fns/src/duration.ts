import { MeasurandError } from '@measurand/core';
import { type DurationTrait, defineDuration } from '@measurand/traits';

const fieldNames = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'] as const;

/** The `Duration` of date-fns. */
export type Duration = { [Name in (typeof fieldNames)[number]]?: number };

/** With a finer field it is another library's, and date-fns would drop that field. */
export type DurationInput = Readonly<Duration> & {
  readonly milliseconds?: never;
  readonly nanoseconds?: never;
};

function isDuration(value: unknown): value is DurationInput {
  if (typeof value !== 'object') return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype && prototype !== Object.prototype && Object.getPrototypeOf(prototype)) return false;
  for (const key in value) {
    const count = value[key as never];
    if (!fieldNames.includes(key as 'days') || (typeof count !== 'number' && count !== undefined))
      return false;
  }
  return true;
}

function read(duration: DurationInput): Duration {
  const { years = 0, months = 0, weeks = 0, days = 0 } = duration;
  if (!(years % 1 || months % 1 || weeks % 1 || days % 1)) return duration;
  throw new MeasurandError(
    'AMBIGUOUS',
    `date-fns's add cuts the fraction off ${JSON.stringify(duration)}, and its milliseconds keeps it. Give whole days, and the rest in hours.`,
  );
}

function write({ years, months, weeks, days, hours, minutes, seconds }: Required<Duration>): Duration {
  const duration: Duration = {};
  if (years) duration.years = years;
  if (months) duration.months = months;
  if (weeks) duration.weeks = weeks;
  if (days) duration.days = days;
  if (hours) duration.hours = hours;
  if (minutes) duration.minutes = minutes;
  if (seconds) duration.seconds = seconds;
  return duration;
}

// It is written in whole seconds: date-fns's `milliseconds` takes 1.005 s for 1004 ms.
export const duration: DurationTrait<DurationInput, Duration> = defineDuration({
  name: 'date-fns Duration',
  is: isDuration,
  recognises: 'objects',
  fields: fieldNames,
  signs: 'mixed',
  read,
  write,
});
