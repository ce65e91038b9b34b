// A duration as ten whole numbers, in the order of `fieldNames`.
import { fail } from '@measurand/core/internal';
import { type DurationFields, type FieldName, HOURS, MINUTES, NANOSECONDS, SECONDS, sizeOf } from '../fields';

export type Counts = number[];

export const zeros = (): Counts => [0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

export const at = (counts: readonly number[], field: number): number => counts[field] as number;

/** The counts, if every field is already a whole number. */
export function wholeCounts(fields: DurationFields): Counts | undefined {
  const { years = 0, months = 0, weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0 } = fields;
  const { milliseconds = 0, microseconds = 0, nanoseconds = 0, quarters = 0 } = fields;
  const counts = [
    years,
    months,
    weeks,
    days,
    hours,
    minutes,
    seconds,
    milliseconds,
    microseconds,
    nanoseconds,
  ];
  return quarters === 0 && counts.every(Number.isInteger) ? (counts as Counts) : undefined;
}

/** `+ 0` turns -0 into 0. */
export const named = (counts: Counts): Record<FieldName, number> => ({
  years: at(counts, 0) + 0,
  months: at(counts, 1) + 0,
  weeks: at(counts, 2) + 0,
  days: at(counts, 3) + 0,
  hours: at(counts, 4) + 0,
  minutes: at(counts, 5) + 0,
  seconds: at(counts, 6) + 0,
  milliseconds: at(counts, 7) + 0,
  microseconds: at(counts, 8) + 0,
  nanoseconds: at(counts, 9) + 0,
});

/** Whether any field from `first` to `last` is not zero. */
export function hasAny(counts: readonly number[], first: number, last: number): boolean {
  for (let field = first; field <= last; field++) if (counts[field]) return true;
  return false;
}

export function hasMixedSigns(counts: readonly number[], first = 0): boolean {
  let hasPositive = false;
  let hasNegative = false;
  for (let field = first; field < counts.length; field++) {
    hasPositive ||= at(counts, field) > 0;
    hasNegative ||= at(counts, field) < 0;
  }
  return hasPositive && hasNegative;
}

/** In nanoseconds, from the field `first` down. Each count becomes a bigint first, since it may be past 2^53. */
export function lengthFrom(counts: readonly number[], first: number): bigint {
  let length = 0n;
  for (let field = first; field < counts.length; field++)
    if (counts[field]) length += BigInt(at(counts, field)) * BigInt(sizeOf(field));
  return length;
}

export function asNumber(count: bigint | number): number {
  return Number.isSafeInteger(Number(count))
    ? Number(count)
    : fail('OUT_OF_RANGE', `A field of ${count} is past 2^53. Use larger units, or keep it as a quantity.`);
}

/** A length as balanced counts, from the field `largest` down. It never fills days, which a calendar may stretch. */
export function countsOfLength(length: bigint, largest = HOURS): Counts {
  const size = BigInt(sizeOf(largest));
  return spread(asNumber(length / size), Number(length % size), largest);
}

/** `count` of the field `largest`, and the nanoseconds of `rest` in the fields below it. */
function spread(count: number, rest: number, largest: number): Counts {
  const counts = zeros();
  counts[largest] = count;
  for (let field = largest + 1; field <= NANOSECONDS && rest; field++) {
    counts[field] = Math.trunc(rest / sizeOf(field));
    rest -= at(counts, field) * sizeOf(field);
  }
  return counts;
}

const HOUR = 3600e9;

/** The fields from `first` down, as balanced hours and below. Usual sizes need no bigint. */
export function balancedFrom(counts: Counts, first: number): Counts {
  let seconds = 0;
  let nanoseconds = 0;
  let size = 0;
  for (let field = first; field <= NANOSECONDS; field++) {
    const term = at(counts, field) * (field > SECONDS ? sizeOf(field) : sizeOf(field) / 1e9);
    if (field > SECONDS) nanoseconds += term;
    else seconds += term;
    size += Math.abs(term);
  }
  // Below 2^52, adding the nanoseconds of an hour keeps every sum exact.
  if (size > 2 ** 52) return countsOfLength(lengthFrom(counts, first));
  let hours = Math.trunc(seconds / 3600);
  let rest = (seconds - hours * 3600) * 1e9 + nanoseconds;
  const carried = Math.trunc(rest / HOUR);
  hours += carried;
  rest -= carried * HOUR;
  const borrowed = hours * rest < 0 ? Math.sign(hours) : 0;
  return spread(hours - borrowed, rest + borrowed * HOUR, HOURS);
}

/** The date fields of one duration with the clock fields of another, which is changed. */
export function withDate(date: readonly number[], clock: Counts): Counts {
  for (let field = 0; field < HOURS; field++) clock[field] = at(date, field);
  return clock;
}

/**
 * `counts` with `length` as its clock time. Each clock field stays where it was, if the signs allow and what is
 * carried into its minutes or seconds does not take them up to `limit`. With no limit, any such carry balances it.
 */
export function withClock(counts: Counts, length: bigint, limit?: number): Counts {
  const left = length - lengthFrom(counts, HOURS);
  const rest = countsOfLength(left);
  const sums = counts.map((count, field) => count + at(rest, field));
  // 59.99999999999999 seconds are a minute, not 60 seconds.
  const isCarriedInto = (field: number): boolean => at(counts, field) !== 0 && at(rest, field) !== 0;
  const reachesLimit = (field: number): boolean =>
    limit === undefined || (Math.abs(at(counts, field)) < limit && Math.abs(at(sums, field)) >= limit);
  const overflows = [MINUTES, SECONDS].some((field) => isCarriedInto(field) && reachesLimit(field));
  const isKept =
    !overflows && !hasMixedSigns([...counts, Number(left)], HOURS) && sums.every(Number.isSafeInteger);
  return isKept ? sums : withDate(counts, countsOfLength(length));
}
