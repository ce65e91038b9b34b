import { convertExplicitly, MeasurandError } from '@measurand/core';
import { type DurationTrait, defineDuration } from '@measurand/traits';

/** The `Interval` of date-fns. Its ends may be in either order. */
export type Interval = { readonly start: Date | number | string; readonly end: Date | number | string };

const isEnd = (end: unknown): boolean =>
  end instanceof Date || typeof end === 'number' || typeof end === 'string';

const isInterval = (value: unknown): value is Interval =>
  isEnd((value as Interval).start) &&
  isEnd((value as Interval).end) &&
  Object.keys(value as Interval).length === 2;

/** date-fns would read text in the host's zone, or roll an impossible date over. */
function timeOf(end: Interval['start']): bigint {
  const time = typeof end === 'string' ? NaN : new Date(end).getTime();
  if (!Number.isNaN(time)) return BigInt(time);
  throw new MeasurandError(
    'INVALID_VALUE',
    'Each end of a date-fns Interval must be a valid Date, or milliseconds. Convert text to a Date first.',
  );
}

export const interval: DurationTrait<Interval, never> = defineDuration({
  name: 'date-fns Interval',
  is: isInterval,
  recognises: 'objects',
  fields: ['milliseconds'],
  read: ({ start, end }) =>
    convertExplicitly({ milliseconds: timeOf(end) - timeOf(start) }, 'only its length is kept'),
});
