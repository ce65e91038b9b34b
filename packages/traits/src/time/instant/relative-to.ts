// Reads the `relativeTo` option, of whatever type, and steps from it through the calendar of Temporal or Luxon.
import { convertImplicitly, createHub, type Hub, MeasurandError, type Trait } from '@measurand/core';
import { wrap } from '../answers';
import { BILLION } from '../exact';
import type { TimeOptions } from '../options';
import { checkLength, refuse, show } from '../refuse';
import { daysInMonth, wallClockAt } from './civil';
import { parseIsoTime } from './iso-time';
import { pointTrait } from './point-trait';
import { timeOfInstant } from './read-time';
import { Time, timeOfWallClock, type WallClockFields } from './time';
import { dateTraitsOf, offsetAt, resolve, rulesFor } from './zone-rules';
import { zoneFieldsOf, zoneOf, zoneOption } from './zones';

/** The calendar as seen from one start. */
export interface Calendar {
  /** The nanoseconds that so many years, months, weeks and days take. */
  span(steps: readonly number[]): bigint;
  /** Whether the start's day of the month is past the end of the month so many later. */
  overshootsMonth(months: number): boolean;
}

/** A target that keeps any time as it is. */
const anyTime = pointTrait({
  common: { name: 'relativeTo', type: Time },
  holds: { step: 1, range: undefined, zones: 'optional' },
  zoneRules: undefined,
  read: (time) => convertImplicitly(time as Time),
  write: convertImplicitly,
});

const readers = new WeakMap<readonly Trait[], Hub>();

function startOf(value: unknown, options: TimeOptions): Time {
  checkLength(value);
  const parsed = typeof value === 'string' && parseIsoTime(value);
  if (parsed) {
    const fields = wrap(parsed).value;
    const time = timeOfInstant(fields, options) ?? timeOfWallClock(fields as WallClockFields);
    time.zone ??= fields;
    return time;
  }
  const traits = dateTraitsOf(options);
  if (!readers.has(traits)) readers.set(traits, createHub(traits, anyTime));
  try {
    return (readers.get(traits) as Hub).cast(value, anyTime) as Time;
  } catch (cause) {
    if (!(cause instanceof MeasurandError) || !['NO_TRAIT', 'INCOMPATIBLE'].includes(cause.code)) throw cause;
    return refuse(
      'INVALID_VALUE',
      `The relativeTo, ${show(value)}, is no date that this hub knows. Add its trait, or give a string such as '2024-03-10'.`,
      cause,
    );
  }
}

export function calendarFrom(given: TimeOptions): Calendar {
  const hubRules = rulesFor('relativeTo', given);
  // As in Temporal, a start that the clocks skip or repeat is settled unasked.
  const options = { ...given, disambiguation: given.disambiguation ?? 'compatible' };
  const time = startOf(given.relativeTo, options);
  const own = zoneOf(time);
  const timeZone =
    own && !own.isOffset
      ? own.name
      : (zoneOption(given) ??
        own?.name ??
        (time.kind === 'instant' ? undefined : 'UTC') ??
        refuse(
          'NEEDS_CONTEXT',
          `The relativeTo ${time} is in no zone. Give one, as in { timeZone: 'Europe/Paris' }.`,
        ));
  const { seconds } =
    time.kind === 'instant' ? time : resolve(time, timeZone, time.kind === 'date' ? given : options);
  const calendar = zoneFieldsOf(time)[0]?.calendar;
  // The start's own library steps it, since only that knows a zone with no name.
  const ownRules = time.owner?.zoneRules;
  const start = { epochSeconds: seconds, timeZone, calendar, value: ownRules && time.value };
  return {
    span: ([years = 0, months = 0, weeks = 0, days = 0]) =>
      years * 12 + months || weeks * 7 + days
        ? BigInt((ownRules ?? hubRules).add(start, { years, months, weeks, days }) - seconds) * BILLION
        : 0n,
    overshootsMonth(months) {
      const { year, month, day } = wallClockAt(seconds + offsetAt(seconds, timeZone, given), 0);
      return !calendar && day > daysInMonth(year, month + months);
    },
  };
}
