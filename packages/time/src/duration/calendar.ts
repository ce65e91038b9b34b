// Reads the `relativeTo` option, and steps from it through the calendar of Temporal or Luxon.
import { checkLength, describe, fail } from '@measurand/core/internal';
import { answerOf } from '../answer';
import type { Context } from '../context';
import { BILLION } from '../exact';
import { DAY } from '../instant/civil';
import { instantOf, wallClockOf } from '../instant/read';
import type { Time, WallClockFields } from '../instant/time';
import { resolve, rulesFor } from '../instant/zone-rules';
import { zoneFieldsOf, zoneOf, zoneOption } from '../instant/zones';
import { parseIsoTime } from '../text/iso-time';

export interface DurationContext extends Context {
  /** Reads an instant or a wall clock of any type that the caller knows. Nothing for any other value. */
  readDate(value: unknown): Time | undefined;
}

/** The calendar as seen from one start. */
export interface Calendar {
  /** The nanoseconds that so many years, months, weeks and days take. */
  span(steps: readonly number[]): bigint;
  /** Whether the start's day of the month is past the end of the month so much later. */
  overshootsMonth(years: number, months: number): boolean;
}

const clockKeys = [
  'year',
  'month',
  'day',
  'hour',
  'minute',
  'second',
  'millisecond',
  'microsecond',
  'nanosecond',
];

/** With any other key, such as `calendar`, its numbers might not be those of the ISO calendar. */
function plainDate(value: unknown): Time | undefined {
  if (value?.constructor !== Object) return undefined;
  const keys = Object.keys(value);
  if (!keys.includes('year') || !keys.every((key) => clockKeys.includes(key))) return undefined;
  const fields = value as WallClockFields;
  return wallClockOf(keys.length > 3 ? { ...fields, hour: fields.hour ?? 0 } : fields);
}

/** As in Temporal, a start that the clocks skip or repeat is settled unasked. */
const settled = ({ options, zoneRules }: Context): Context => ({
  options: { ...options, disambiguation: options.disambiguation ?? 'compatible' },
  zoneRules,
});

function startOf(context: DurationContext): Time {
  const { relativeTo } = context.options;
  checkLength(relativeTo);
  const parsed = typeof relativeTo === 'string' && parseIsoTime(relativeTo);
  if (parsed) {
    const fields = answerOf(parsed).value;
    return instantOf(fields, settled(context)) ?? wallClockOf(fields as WallClockFields);
  }
  return (
    context.readDate(relativeTo) ??
    plainDate(relativeTo) ??
    fail(
      'INVALID_VALUE',
      `The relativeTo, ${describe(relativeTo)}, is no date that this hub knows. Add its trait, or give a string such as '2024-03-10'.`,
    )
  );
}

/** A start keeps a zone of its own. One whose library does the stepping keeps whichever zone it is in. */
function zoneOfStart(start: Time, { options }: Context): string {
  const own = zoneOf(start);
  if (own && (own.kind === 'named' || start.owner?.zoneRules)) return own.name;
  const timeZone = zoneOption(options) ?? own?.name;
  if (timeZone !== undefined || start.kind !== 'instant') return timeZone ?? 'UTC';
  return fail(
    'NEEDS_CONTEXT',
    `The relativeTo ${start} is in no zone. Give one, as in { timeZone: 'Europe/Paris' }.`,
  );
}

/** For a step that takes a year as twelve months, which in some calendars it is not. */
export function checkTwelveMonths(context: DurationContext): void {
  if (context.options.relativeTo === undefined) return;
  const calendar = zoneFieldsOf(startOf(context)).value?.calendar;
  if (calendar && /^(?:hebrew|chinese|dangi|coptic|ethio)/.test(calendar)) {
    fail(
      'NEEDS_CONTEXT',
      `A year of the ${calendar} calendar is not always 12 months. Give whole years of the months' sign, and { largestUnit: 'month' } for a target with no years.`,
    );
  }
}

export function calendarFrom(context: DurationContext): Calendar {
  const hubRules = rulesFor('relativeTo', context);
  const time = startOf(context);
  const timeZone = zoneOfStart(time, context);
  const { seconds } =
    time.kind === 'instant'
      ? time
      : resolve(time, timeZone, time.kind === 'date' ? context : settled(context));
  const calendar = zoneFieldsOf(time).value?.calendar;
  // The start's own library steps it, since only that knows a zone with no name.
  const ownRules = time.owner?.zoneRules;
  const value = ownRules && time.value;

  function add(
    epochSeconds: number,
    [years = 0, months = 0, weeks = 0, days = 0]: readonly number[],
  ): number {
    if (years * months < 0) checkTwelveMonths(context);
    if (years * 12 + months === 0 && weeks * 7 + days === 0) return epochSeconds;
    return (ownRules ?? hubRules).add(
      { epochSeconds, timeZone, calendar, value },
      { years, months, weeks, days },
    );
  }

  return {
    span: (steps) => BigInt(add(seconds, steps) - seconds) * BILLION,
    // The day before the start then steps to the same date, the month's last. A change of the clocks may part the two.
    overshootsMonth: (years, months) =>
      Math.abs(add(seconds, [years, months]) - add(add(seconds, [0, 0, 0, -1]), [years, months])) < DAY / 2,
  };
}
