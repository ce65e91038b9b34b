import {
  type Converted,
  convertExplicitly,
  convertImplicitly,
  MeasurandError,
  type RoundingOptions,
} from '@measurand/core';
import { lengthOfFields } from '@measurand/traits';
import type { DateTime, Duration } from 'luxon';
import { checkValid, hasFlag, type LuxonDurationOptions } from './luxon-types';
import {
  checkMonths,
  type DurationUnit,
  type FixedUnit,
  fixedUnits,
  lengthOf,
  monthUnits,
  usualLength,
} from './matrix';
import { nanosecond, type Term, toNanoseconds } from './nanoseconds';

export type Options = LuxonDurationOptions & RoundingOptions;
export type Counts = Record<DurationUnit, number>;

// `shiftTo` and `diff` round a few times on the way to a field, hence four units of noise.
const sumOf = (terms: Term[], { rounding = 'halfExpand' }: Options): Converted<bigint> =>
  toNanoseconds(terms, 4, (exact) => exact.valueIn(nanosecond, { rounding }));

export const show = (duration: Duration): string =>
  `The Luxon Duration ${JSON.stringify(duration.toObject())}`;

const isClockUnit = (unit: DurationUnit): boolean => usualLength[unit as FixedUnit] < usualLength.days;

/** Its fields. A calendar count that is whole but for noise is made whole, so that a day stays a day. */
export function countsOf(duration: Duration): Counts {
  checkMonths(duration);
  const counts = {} as Counts;
  for (const unit of [...monthUnits, ...fixedUnits]) {
    const count = duration[unit];
    if (!Number.isFinite(count)) {
      throw new MeasurandError(
        'INVALID_VALUE',
        `This Luxon Duration has ${count} ${unit}. Check where it was made.`,
      );
    }
    const isNearlyWhole = Math.abs(count - Math.round(count)) <= Math.abs(count) * 2 ** -52;
    counts[unit] = isNearlyWhole && !isClockUnit(unit) ? Math.round(count) : count;
  }
  return counts;
}

const fixedTerms = (duration: Duration, counts: Counts): Term[] =>
  fixedUnits.filter((unit) => counts[unit]).map((unit) => [counts[unit], lengthOf(duration, unit)]);

/** The length of the fields below months. */
export function fixedLength(duration: Duration, counts: Counts, options: Options): Converted<bigint> {
  const length = sumOf(fixedTerms(duration, counts), options);
  if (length.value % 1_000_000n === 0n || counts.milliseconds) return length;
  // Noise can look typed. If `shiftTo` makes these very fields of a whole millisecond, it is that one.
  const nearest = Math.round(Number(length.value) / 1e6);
  const units = Object.keys(duration.toObject()) as DurationUnit[];
  const shifted = duration
    .mapUnits(() => 0)
    .plus(nearest)
    .shiftTo(...units);
  return units.every((unit) => shifted[unit] === duration[unit])
    ? convertImplicitly(BigInt(nearest) * 1_000_000n)
    : length;
}

/** The weeks and days in use that are the calendar's. One that the matrix redefines is just so many hours. */
export const dayUnits = (duration: Duration, counts: Counts): FixedUnit[] =>
  fixedUnits.filter(
    (unit) => counts[unit] && !isClockUnit(unit) && lengthOf(duration, unit) === usualLength[unit],
  );

function span(start: DateTime, by: Partial<Counts>): number {
  let end = NaN;
  let cause: unknown;
  try {
    end = start.plus(by).toMillis();
  } catch (error) {
    cause = error;
  }
  if (!Number.isNaN(end)) return end - start.plus({ days: 0 }).toMillis();
  throw new MeasurandError(
    'OUT_OF_RANGE',
    `${start} plus ${JSON.stringify(by)} is out of Luxon's range. Check the fields.`,
    { cause },
  );
}

/** Whole units step through the calendar. A fraction is of the next such unit, which is how `diff` makes one. */
function lengthFrom(
  start: DateTime,
  duration: Duration,
  counts: Counts,
  options: Options,
): Converted<bigint> {
  if (!hasFlag('isLuxonDateTime')(start)) {
    throw new MeasurandError(
      'INVALID_VALUE',
      'The relativeTo of a Luxon Duration must be a Luxon DateTime. Convert it first.',
    );
  }
  checkValid(start, 'DateTime');
  const stepped = [...monthUnits, ...dayUnits(duration, counts)];
  const whole: Partial<Counts> = Object.fromEntries(stepped.map((unit) => [unit, Math.trunc(counts[unit])]));
  const wholeSpan = span(start, whole);
  const terms: Term[] = [
    [wholeSpan, 1],
    ...fixedTerms(duration, { ...counts, ...Object.fromEntries(stepped.map((unit) => [unit, 0])) }),
  ];
  let isPlain = true;
  for (const unit of stepped.filter((unit) => counts[unit] % 1)) {
    const [count, sign] = [Math.trunc(counts[unit]), Math.sign(counts[unit])];
    const next = Math.abs(span(start, { ...whole, [unit]: count + sign }) - wholeSpan);
    terms.push([counts[unit], next], [-count, next]);
    isPlain &&= next === usualLength[unit as FixedUnit];
  }
  const length = sumOf(terms, options);
  return isPlain
    ? length
    : convertExplicitly(length.value, 'a fraction of a calendar unit is taken of the next such unit');
}

export function readLength(duration: Duration, options: Options): Converted<bigint> {
  checkValid(duration, 'Duration');
  const counts = countsOf(duration);
  if (options.relativeTo !== undefined) return lengthFrom(options.relativeTo, duration, counts, options);
  if (!monthUnits.some((unit) => counts[unit])) return fixedLength(duration, counts, options);
  const terms = fixedTerms(duration, counts);
  const mean = lengthOfFields({ months: 1 }, options, show(duration));
  const month = Number(mean.value / 1_000_000n);
  terms.push([counts.years, 12 * month], [counts.quarters, 3 * month], [counts.months, month]);
  return convertExplicitly(sumOf(terms, options).value, mean.reason);
}
