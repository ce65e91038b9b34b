import { convertExplicitly, MeasurandError } from '@measurand/core';
import { type DurationFields, type DurationTrait, defineDuration } from '@measurand/traits';
import type { Duration } from 'dayjs/plugin/duration.js';
import type { DayjsLibrary } from './dayjs-types';
import { type DayjsDuration, isDayjsDuration, readDayjsDuration } from './read-duration';

const fieldNames = ['years', 'months', 'days', 'hours', 'minutes', 'seconds', 'milliseconds'] as const;
type Fields = Record<(typeof fieldNames)[number], number>;

/** One made from a number has every field, in this order. dayjs made its months of 730 hours each. */
const hasMadeUpMonths = (fields: DurationFields): boolean =>
  !!(fields.years || fields.months) &&
  fieldNames.slice(2).some((name) => fields[name]) &&
  `${Object.keys(fields)}` === `${fieldNames}`;

const MONTH = 2_628_000_000;

/** The fields for which `add` does the right thing. */
function forAdding(given: Readonly<Fields>): Partial<Fields> {
  const { years, months, days, hours, minutes, seconds, milliseconds } = given;
  const total =
    (years * 12 + months) * MONTH +
    (((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 1000 +
    milliseconds;
  if (!Number.isSafeInteger(total))
    throw new MeasurandError(
      'OUT_OF_RANGE',
      `${total} ms is more than a dayjs Duration holds. Check the unit.`,
    );
  const fields: Partial<Fields> = {};
  // It steps years and months apart, and so would cut 29 February short on the way.
  if (months) fields.months = years * 12 + months;
  else if (years) fields.years = years;
  if (days) fields.days = days;
  if (hours) fields.hours = hours;
  if (minutes) fields.minutes = minutes;
  // It takes its milliseconds from the total, not from the field.
  const rest = total % 1000;
  if (seconds || milliseconds !== rest) fields.seconds = seconds + (milliseconds - rest) / 1000;
  if (rest) fields.milliseconds = rest;
  return fields;
}

export const durationTrait = (dayjs: DayjsLibrary): DurationTrait<Duration> =>
  defineDuration({
    name: 'dayjs.Duration',
    // The class is not exported, but knowing it makes the hub quicker.
    type: dayjs.duration?.(0).constructor as never,
    is: isDayjsDuration as (value: unknown) => boolean,
    recognises: 'instances',
    fields: fieldNames,
    signs: 'mixed',
    read(value: Duration) {
      const fields = readDayjsDuration(value as Duration & DayjsDuration);
      if (Number(fields.years) % 1 || Number(fields.months) % 1 || Number(fields.days) % 1)
        return convertExplicitly(fields, "dayjs's add rounds a fraction of a day or a month");
      return hasMadeUpMonths(fields)
        ? convertExplicitly(
            fields,
            'it looks made from a number, which dayjs rebalances into months of 730 hours',
          )
        : fields;
    },
    write(fields, source) {
      if (!dayjs.duration)
        throw new MeasurandError(
          'NEEDS_CONTEXT',
          "dayjs has no durations yet. Call dayjs.extend() with 'dayjs/plugin/duration'.",
        );
      // Only an object keeps its fields. The method `locale` would clone it, and a clone is rebalanced.
      const made = dayjs.duration(forAdding(fields));
      return source ? Object.assign(made, { $l: (source as { $l?: string }).$l }) : made;
    },
  });
