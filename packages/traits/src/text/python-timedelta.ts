import {
  clockAt,
  DAY,
  DAY_STEP,
  type DurationFields,
  looksLikeDuration,
  pad,
  refuseDuration,
} from '@measurand/time/internal';
import { type DurationTrait, defineDuration } from '../kit/define-duration';
import { textSchema } from './json-schema';
import { isPadded, textFormat } from './text-format';

const DAYS = String.raw`(?:-[1-9]\d{0,11}|\d{1,12})`;
/** As Python, Django and pandas go on after the days. With no comma, pandas puts a plus after negative days. */
const DAYS_BEFORE_CLOCK = String.raw`${DAYS}(?: days?, | | days? \+)|\d{1,12} days? `;
const CLOCK = String.raw`([01]?\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(\d{1,9}))?`;
const grammar = new RegExp(`^(?:(${DAYS_BEFORE_CLOCK})?${CLOCK}|(${DAYS}) days?)$`);

const DAY_IN_NANOSECONDS = BigInt(DAY_STEP);

function read(text: string): DurationFields {
  const [, daysBeforeClock, hours = 0, minutes = 0, seconds = 0, fraction = '', daysAlone] =
    grammar.exec(text) ??
    refuseDuration(
      text,
      'Python timedelta',
      'Write it like 3:00:04.5 or -1 day, 23:59:59, with hours up to 23 and a sign only on the days.',
    );
  const days = Number.parseInt(daysBeforeClock ?? daysAlone ?? '0', 10);
  return {
    seconds: days * DAY + Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds),
    nanoseconds: Number(fraction.padEnd(9, '0')),
  };
}

/** Python floors the days, so that the clock after them is never negative. */
function write({ seconds, microseconds }: Readonly<Record<'seconds' | 'microseconds', number>>): string {
  const floored = microseconds < 0 ? seconds - 1 : seconds;
  const days = Math.floor(floored / DAY);
  const { hour, minute, second } = clockAt(floored - days * DAY, 0);
  const clock = `${hour}:${pad(minute)}:${pad(second)}`;
  const fraction = microseconds ? `.${pad((microseconds + 1e6) % 1e6, 6)}` : '';
  const daysText = days ? `${days} ${Math.abs(days) === 1 ? 'day' : 'days'}, ` : '';
  return daysText + clock + fraction;
}

/** Django's `-1 23:59:55` is minus five seconds. In the SQL standard, the same sign covers the clock too. */
const meansOtherwiseInSql = (text: string): boolean => /^-\d+ (?=\d)[0:.]*[1-9]/.test(text);

/**
 * A `timedelta` as Python, pandas and Django print it. A day is 24 hours, and the sign covers only the days. So minus
 * one second is `-1 day, 23:59:59` in Python, `-1 days +23:59:59` in pandas and `-1 23:59:59` in Django.
 *
 * It writes Python's form. It reads the nanoseconds of pandas, but Python holds only microseconds, so writing anything
 * finer takes a cast.
 */
export const pythonTimedelta: DurationTrait<string> = defineDuration({
  ...textFormat({
    name: 'pythonTimedelta',
    matches: (text) => grammar.test(text),
    isAttempt: looksLikeDuration,
    read,
  }),
  // Postgres steps aside for text with space around it, which must not leave this reading as the only one.
  fallback: (text) => isPadded(text) || !meansOtherwiseInSql(text),
  yieldsTo: ['durationText', 'timeSpan'],
  jsonSchema: textSchema('A Python timedelta, such as 2 days, 3:00:04.500000.', grammar),
  fields: ['seconds', 'microseconds'],
  range: [-999_999_999n * DAY_IN_NANOSECONDS, 1_000_000_000n * DAY_IN_NANOSECONDS - 1n],
  write,
});
