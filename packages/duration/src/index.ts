import type { Quantity } from '@measurand/core';
import type { time } from '@measurand/core/isq';
import { decimal, type Ratio, ratio, roundTo } from '../../traits/src/time/exact';
import { type FieldName, MONTHS, partsOf, showFields, termOf } from '../../traits/src/time/fields';
import { sumOf } from '../../traits/src/time/noise';
import { refuse } from '../../traits/src/time/refuse';
import { fieldsOf } from './fields';
import { isModelValue, paperValue, readQuantity } from './quantity';
import { millisecondsOfShortText } from './short-text';

/**
 * Any duration: milliseconds as a number; text such as `1h30m` or `PT1.5S`; fields such as `{ minutes: 5 }`; a
 * Quantity of time; or a duration of Temporal, Luxon, Moment, dayjs or js-joda. Those are known by their shapes.
 */
export type DurationInput =
  | number
  | string
  | { readonly [Name in FieldName]?: number | undefined }
  | { asMilliseconds(): number }
  | { toNanos(): number; seconds(): number }
  | { toTotalMonths(): number }
  | { readonly spec: Pick<Quantity<typeof time>['spec'], '~spec'>; readonly value: unknown; neg(): unknown };

const isQuantity = (value: unknown): value is Parameters<typeof readQuantity>[0] =>
  typeof value === 'object' && !!value && isModelValue(value);

/** In nanoseconds. */
function lengthOf(duration: unknown, meaningOf: (count: number) => Ratio): Ratio {
  if (isQuantity(duration)) {
    const [count, size] = readQuantity(duration, meaningOf);
    return ratio(count.n * size.n, count.d * size.d);
  }
  const fields = fieldsOf(duration);
  const parts = partsOf(fields);
  if (parts.some(({ field }) => field <= MONTHS))
    refuse(
      'NEEDS_CONTEXT',
      `A duration of ${showFields(fields)} has no length, because months differ. Give days, or use a hub.`,
    );
  return sumOf(parts.map(termOf));
}

/** The nearest double. It prints far more digits than a double has, and marks any rest, so it rounds only once. */
function toDouble(n: bigint, d: bigint): number {
  const places = `${d}`.length + 70;
  const scaled = n * 10n ** BigInt(places);
  return Number(`${scaled / d}${scaled % d ? 1 : 0}e-${places + 1}`);
}

/**
 * Any duration in milliseconds: the nearest double to its exact length. A day is 24 hours, and months throw
 * NEEDS_CONTEXT.
 *
 * @example
 * toMilliseconds('1.1h'); // 3960000
 */
export function toMilliseconds(duration: DurationInput): number {
  const quick = typeof duration === 'string' ? millisecondsOfShortText(duration) : duration;
  if (Number.isFinite(quick)) return quick as number;
  const { n, d } = lengthOf(duration, paperValue);
  const milliseconds =
    d === 1n && Number.isSafeInteger(Number(n)) ? Number(n) / 1e6 : toDouble(n, d * 1_000_000n);
  return Number.isFinite(milliseconds)
    ? milliseconds
    : refuse('OUT_OF_RANGE', 'This duration is past 1e308 ms. Use toNanoseconds().');
}

/**
 * Any duration in nanoseconds, exactly. A day is 24 hours, months throw NEEDS_CONTEXT, and a fraction of a
 * nanosecond throws INEXACT.
 *
 * @example
 * toNanoseconds('PT1.000000001S'); // 1000000001n
 */
export function toNanoseconds(duration: DurationInput): bigint {
  const length = lengthOf(duration, decimal);
  const nearest = roundTo(length, 1n, 'halfEven');
  if (nearest * length.d === length.n) return nearest;
  // As in the hub, a number of a unit stands for the nanosecond that converts back to it.
  const size = isQuantity(duration) && readQuantity(duration, decimal)[1];
  if (size && toDouble(nearest * size.d, size.n) === (duration as { value: unknown }).value) return nearest;
  return refuse('INEXACT', 'This duration has a fraction of a nanosecond. Use toMilliseconds().');
}
