import { convertExplicitly, MeasurandError } from '@measurand/core';
import { type DurationTrait, defineDuration } from '@measurand/traits';
import type { Duration } from 'dayjs/plugin/duration.js';
import type { DayjsLibrary } from './dayjs-types';
import {
  type DayjsDuration,
  fieldNames,
  hasMadeUpMonths,
  isDayjsDuration,
  MADE_UP_MONTHS,
  readDayjsDuration,
} from './read-duration';

type Fields = Record<(typeof fieldNames)[number], number>;

const MONTH = 2_628_000_000;

/** The fields for which `add` does the right thing. */
function forAdding(given: Readonly<Fields>): Fields {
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
  // It takes its milliseconds from the total, not from the field.
  const rest = total % 1000;
  // Its `format` needs every field. They go from smallest to largest, since `hasMadeUpMonths` takes the
  // opposite order to mean a duration that was made from a number.
  return {
    // Adding zero turns the -0 of a negative total into 0.
    milliseconds: rest + 0,
    seconds: seconds + (milliseconds - rest) / 1000,
    minutes,
    hours,
    days,
    // It steps years and months apart, and so would cut 29 February short on the way.
    months: months === 0 ? 0 : years * 12 + months,
    years: months === 0 ? years : 0,
  };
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
    addsWholeDays: true,
    read(value: Duration) {
      const fields = readDayjsDuration(value as Duration & DayjsDuration);
      const hasRest = fieldNames.slice(2).some((name) => fields[name]);
      return hasMadeUpMonths(fields) && hasRest ? convertExplicitly(fields, MADE_UP_MONTHS) : fields;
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
