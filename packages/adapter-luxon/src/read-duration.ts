import {
  type Converted,
  convertExplicitly,
  convertImplicitly,
  MeasurandError,
  type RoundingOptions,
} from '@measurand/core';
import { type CalendarDuration, fieldsOfLength, lengthOfFields } from '@measurand/traits';
import type { DateTime, Duration } from 'luxon';
import { checkValid, hasFlag, type LuxonDurationOptions } from './luxon-types';
import {
  checkMonths,
  type DurationUnit,
  type FixedUnit,
  fixedUnits,
  hasUsualLengths,
  lengthOf,
  monthUnits,
  usualLength,
} from './matrix';
import { nanosecond, type Term, toNanoseconds } from './nanoseconds';

type Options = LuxonDurationOptions & RoundingOptions;
type Counts = Record<DurationUnit, number>;

// `shiftTo` and `diff` round a few times on the way to a field, hence four units of noise.
const sumOf = (terms: Term[], { rounding = 'halfExpand' }: Options): Converted<bigint> =>
  toNanoseconds(terms, 4, (exact) => exact.valueIn(nanosecond, { rounding }));

const show = (duration: Duration): string => `The Luxon Duration ${JSON.stringify(duration.toObject())}`;

const isClockUnit = (unit: DurationUnit): boolean => usualLength[unit as FixedUnit] < usualLength.days;

/** Its fields. A calendar count that is whole but for noise is made whole, so that a day stays a day. */
function countsOf(duration: Duration): Counts {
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
function fixedLength(duration: Duration, counts: Counts, options: Options): Converted<bigint> {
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
const dayUnits = (duration: Duration, counts: Counts): FixedUnit[] =>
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

const haveOneSign = (...counts: number[]): boolean => Math.min(...counts) >= 0 || Math.max(...counts) <= 0;

/** Keeps the whole part of each clock field where it was, if the signs allow, and balances the rest. */
function clockFields(length: bigint, counts: Counts, isUsual: boolean): CalendarDuration {
  const whole = (unit: FixedUnit): number => (isUsual ? Math.trunc(counts[unit]) : 0);
  const kept = {
    hours: whole('hours'),
    minutes: whole('minutes'),
    seconds: whole('seconds'),
    milliseconds: whole('milliseconds'),
  };
  const left = length - lengthOfFields(kept, {}).value;
  if (
    !haveOneSign(...Object.values(kept), Number(left)) ||
    !Object.values(kept).every((count) => Math.abs(count) < 2 ** 52)
  ) {
    return fieldsOfLength(length);
  }
  const rest = fieldsOfLength(left);
  return {
    ...rest,
    hours: kept.hours + rest.hours,
    minutes: kept.minutes + rest.minutes,
    seconds: kept.seconds + rest.seconds,
    milliseconds: kept.milliseconds + rest.milliseconds,
  };
}

/** Fields that are not already whole and of one sign. A fraction of a day is clock time, as in `plus`. */
function readLooseFields(duration: Duration, options: Options): Converted<CalendarDuration> {
  const counts = countsOf(duration);
  const whole = (unit: FixedUnit): number =>
    dayUnits(duration, counts).includes(unit) ? Math.trunc(counts[unit]) + 0 : 0;
  const [weeks, days] = [whole('weeks'), whole('days')];
  const fixed = fixedLength(duration, counts, options);
  const clock = fixed.value - lengthOfFields({ weeks, days }, {}).value;
  const { years, quarters, months } = counts;
  const allMonths = years * 12 + quarters * 3 + months;
  const allDays = weeks * 7 + days;
  if (allMonths % 1 || !haveOneSign(allMonths, allDays, Number(clock))) {
    const length = readLength(duration, options).value;
    return convertExplicitly(
      fieldsOfLength(length),
      `${show(duration)} has no calendar form, so it becomes hours`,
    );
  }
  const time = clockFields(clock, counts, hasUsualLengths(duration));
  if (years % 1 || quarters % 1 || !haveOneSign(years, quarters, months, weeks, days, Number(clock))) {
    const netted = {
      ...time,
      years: Math.trunc(allMonths / 12) + 0,
      months: (allMonths % 12) + 0,
      days: allDays,
    };
    return convertExplicitly(netted, `${show(duration)} is restated in whole months and days of one sign`);
  }
  return { ...fixed, value: { ...time, years, months: quarters * 3 + months, weeks, days } };
}

export function readFields(
  duration: Duration,
  hasUsualMatrix: boolean,
  options: Options,
): Converted<CalendarDuration> {
  checkValid(duration, 'Duration');
  const { years, quarters, months, weeks, days, hours, minutes, seconds, milliseconds } = duration;
  const isWhole = !(
    years % 1 ||
    months % 1 ||
    weeks % 1 ||
    days % 1 ||
    hours % 1 ||
    minutes % 1 ||
    seconds % 1 ||
    milliseconds % 1
  );
  const least = Math.min(years, months, weeks, days, hours, minutes, seconds, milliseconds);
  const most = Math.max(years, months, weeks, days, hours, minutes, seconds, milliseconds);
  // The product is zero only if the fields are finite and of one sign.
  if (quarters || !isWhole || least * most !== 0 || !hasUsualMatrix)
    return readLooseFields(duration, options);
  return convertImplicitly({
    years,
    months,
    weeks,
    days,
    hours,
    minutes,
    seconds,
    milliseconds,
    microseconds: 0,
    nanoseconds: 0,
  });
}
