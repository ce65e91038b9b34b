import {
  bigintRep,
  type Converted,
  convertExplicitly,
  convertImplicitly,
  MeasurandError,
  mag,
  quantity,
  type RoundingOptions,
} from '@measurand/core';
import { nano, second } from '@measurand/core/units';
import { defineQuantityLike } from '../define-trait';
import {
  type CalendarDuration,
  calendarDuration,
  fieldsOfLength,
  lengthOfFields,
  type MonthOptions,
} from '../forms/calendar-duration';
import { BILLION } from './seconds-and-nanos';

const nanosecond = nano(second);

// Temporal's grammar: one sign in front, and a fraction on the last field only if that is hours or smaller.
const grammar =
  /^([+\u2212-])?P(?!$)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?=\d)(?:(\d+)(?:[.,](\d{1,30})(?=H$))?H)?(?:(\d+)(?:[.,](\d{1,30})(?=M$))?M)?(?:(\d+)(?:[.,](\d{1,30}))?S)?)?$/i;

function read(text: string, { rounding = 'halfExpand' }: RoundingOptions): Converted<CalendarDuration> {
  const shown = JSON.stringify(text.slice(0, 60));
  const parts = grammar.exec(text.trim());
  if (!parts) {
    throw new MeasurandError(
      'SYNTAX',
      `${shown} is no ISO 8601 duration. Write it like P1M2D or -PT1.5S: the sign in front, and a fraction only on the last of hours, minutes and seconds.`,
    );
  }
  const [, sign = '+', years, months, weeks, days, hours, ofHour, minutes, ofMinute, seconds, ofSecond] =
    parts;
  const whole = (digits = '0'): number => {
    if (Number.isSafeInteger(+digits)) return sign === '+' ? +digits : 0 - +digits;
    throw new MeasurandError('OUT_OF_RANGE', `${shown} has a field past 2^53. Write it in a larger unit.`);
  };

  const digits = ofHour ?? ofMinute ?? ofSecond ?? '0';
  const scale = 10n ** BigInt(digits.length);
  const scaled = BigInt(whole('1')) * BigInt(digits) * (ofHour ? 3600n : ofMinute ? 60n : 1n) * BILLION;
  const isWhole = scaled % scale === 0n;
  const rest = fieldsOfLength(
    isWhole
      ? scaled / scale
      : quantity(scaled, nanosecond.scaled(mag(1n, scale))).valueIn(nanosecond, { rounding }),
  );
  const fields = {
    ...rest,
    years: whole(years),
    months: whole(months),
    weeks: whole(weeks),
    days: whole(days),
    hours: whole(hours) + rest.hours,
    minutes: whole(minutes) + rest.minutes,
    seconds: whole(seconds) + rest.seconds,
  };
  return isWhole
    ? convertImplicitly(fields)
    : convertExplicitly(fields, `${shown} has a fraction of a nanosecond`);
}

function write(fields: CalendarDuration): Converted<string, 'implicit'> {
  const { years, months, weeks, days, hours, minutes, seconds, milliseconds, microseconds, nanoseconds } =
    fields;
  const field = (count: number, letter: string): string =>
    count ? `${BigInt(Math.abs(count))}${letter}` : '';
  const signed = lengthOfFields({ seconds, milliseconds, microseconds, nanoseconds }, {}).value;
  const digits = `${signed < 0n ? -signed : signed}`.padStart(10, '0');
  const secondsText = signed
    ? `${`${digits.slice(0, -9)}.${digits.slice(-9)}`.replace(/\.?0{0,9}$/, '')}S`
    : '';
  const date = field(years, 'Y') + field(months, 'M') + field(weeks, 'W') + field(days, 'D');
  const time = field(hours, 'H') + field(minutes, 'M') + secondsText || (date ? '' : '0S');
  const sign = Object.values(fields).some((count) => count < 0) ? '-' : '';
  return convertImplicitly(`${sign}P${date}${time && `T${time}`}`);
}

/** ISO 8601 duration strings such as `P1M2D` and `-PT1.5S`, exact to the nanosecond. */
export const isoDuration = defineQuantityLike({
  name: 'isoDuration',
  is: (value): value is string =>
    typeof value === 'string' && /^[+\u2212-]?P(?:[T\d-]|$)/i.test(value.trim()),
  reference: nanosecond,
  rep: bigintRep,
  forms: [calendarDuration({ read, write })],
  toNumericalValue(text, options: MonthOptions & RoundingOptions) {
    const parsed = read(text, options);
    const { years, months, weeks, days } = parsed.value;
    // Another trait's `relativeTo` must not be ignored in silence.
    const isRelative = 'relativeTo' in options && options.relativeTo !== undefined;
    if (isRelative ? years || months || weeks || days : (years || months) && options.months !== 'mean') {
      throw new MeasurandError(
        'NEEDS_CONTEXT',
        `The length of ${text} depends on a calendar, and a string has none. Convert it to a Temporal or Luxon duration and give that relativeTo, or use hub.cast() with { months: 'mean' } alone.`,
      );
    }
    const length = lengthOfFields(parsed.value, options);
    return parsed.conversion === 'explicit' ? convertExplicitly(length.value, parsed.reason) : length;
  },
  fromNumericalValue: (length) => write(fieldsOfLength(length)),
});
