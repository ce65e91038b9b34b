import { MeasurandError } from '@measurand/core';
import type { DurationFields } from '@measurand/traits';

/** Its fields, which `add` goes by, and a total in which a month is 730 hours. */
export interface DayjsDuration {
  readonly $d: DurationFields;
  readonly $ms: number | undefined;
  asMilliseconds(): number;
}

/** `dayjs.isDuration` knows only its own copy's. */
export const isDayjsDuration = (value: unknown): value is DayjsDuration =>
  typeof (value as DayjsDuration).asMilliseconds === 'function' && !!(value as DayjsDuration).$d;

export function readDayjsDuration({ $d, $ms }: DayjsDuration): DurationFields {
  // There is no isValid. Bad text leaves the total undefined, and a key that dayjs lacks makes it NaN.
  if (!Number.isFinite($ms))
    throw new MeasurandError(
      'INVALID_VALUE',
      'This dayjs Duration is invalid. Check the text or the keys that it was made from.',
    );
  return $d;
}

export const fieldNames = ['years', 'months', 'days', 'hours', 'minutes', 'seconds', 'milliseconds'] as const;

/** One made from a number has every field, in this order. dayjs made its months of 730 hours each. */
export const hasMadeUpMonths = (fields: DurationFields): boolean =>
  !!(fields.years || fields.months) && `${Object.keys(fields)}` === `${fieldNames}`;

export const MADE_UP_MONTHS =
  'it looks made from a number, and dayjs has turned its days into months of 730 hours. To keep them, make it from an object, as in dayjs.duration({ days: 31 })';
