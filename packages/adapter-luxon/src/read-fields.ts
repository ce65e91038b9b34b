import { type Converted, convertExplicitly, convertImplicitly } from '@measurand/core';
import { type CalendarDuration, fieldsOfLength, lengthOfFields } from '@measurand/traits';
import type { Duration } from 'luxon';
import { checkValid } from './luxon-types';
import { type FixedUnit, hasUsualLengths } from './matrix';
import { type Counts, countsOf, dayUnits, fixedLength, type Options, readLength, show } from './read-length';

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
  // 59.99999999999999 seconds are a minute, not 60 seconds.
  if ((rest.minutes && kept.minutes) || (rest.seconds && kept.seconds)) return fieldsOfLength(length);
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
  const calendarUnits = dayUnits(duration, counts);
  const whole = (unit: FixedUnit): number =>
    calendarUnits.includes(unit) ? Math.trunc(counts[unit]) + 0 : 0;
  const [weeks, days] = [whole('weeks'), whole('days')];
  const fixed = fixedLength(duration, counts, options);
  const clock = fixed.value - lengthOfFields({ weeks, days }, {}).value;
  const { years, quarters, months } = counts;
  const allMonths = years * 12 + quarters * 3 + months;
  const allDays = weeks * 7 + days;
  // From a given date, half a day need not be twelve hours.
  const dated =
    options.relativeTo !== undefined && (counts.weeks % 1 || counts.days % 1)
      ? readLength(duration, options)
      : undefined;
  if (dated?.conversion === 'explicit' || allMonths % 1 || !haveOneSign(allMonths, allDays, Number(clock))) {
    const length = (dated ?? readLength(duration, options)).value;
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
