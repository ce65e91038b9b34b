import { type Converted, convertExplicitly, MeasurandError, type Trait } from '@measurand/core';
import { defineInstant, defineTimeOfDay, defineWallClock, type InstantToWrite } from '@measurand/traits';
import type { CalendarDate, CalendarDateTime, Library, Time, ZonedDateTime } from './library';

const marks = ['calendar', 'hour', 'timeZone'] as const;

/** There is no brand, and class names are mangled, so each class is known by two methods and by which fields it has. */
const hasOnly =
  <Value>(...own: (typeof marks)[number][]) =>
  (value: unknown): value is Value => {
    const { cycle, copy } = value as Record<string, unknown>;
    const hasMethods = typeof cycle === 'function' && typeof copy === 'function';
    const has = (mark: string): boolean => mark in (value as object);
    return hasMethods && marks.every((mark) => has(mark) === own.includes(mark));
  };

const DAY = 86_400_000_000_000n;
/** From 9999 BC to AD 9999. */
const YEARS = [-4_371_222n * DAY, 2_932_897n * DAY - 1n] as const;

interface IsoDate extends Pick<CalendarDate, 'year' | 'month' | 'day'> {
  readonly calendar: string | undefined;
}

function readDate(library: Library, date: CalendarDate): IsoDate {
  const { identifier } = date.calendar;
  const isUsual = identifier === 'gregory';
  const { era, year, month, day } = isUsual
    ? date
    : library.toCalendar(date, new library.GregorianCalendar());
  return { year: era === 'BC' ? 1 - year : year, month, day, calendar: isUsual ? undefined : identifier };
}

const readTime = ({ hour, minute, second, millisecond }: Time): Time => ({
  hour,
  minute,
  second,
  millisecond,
});

const withEra = (year: number): [era: string, year: number] => (year < 1 ? ['BC', 1 - year] : ['AD', year]);

/** The library clamps silently: the years past its own, and the leap days before AD 1. */
function unclamped<Made extends CalendarDate>(made: Made, year: number, day: number): Made {
  if (made.year === withEra(year)[1] && made.day === day) return made;
  throw new MeasurandError(
    'OUT_OF_RANGE',
    `@internationalized/date would change this date of the year ${year} to ${made}. Use another type.`,
  );
}

/** Its zones are those of Intl, which on Node 20 takes no offset as one. */
function takesOffsets(library: Library): boolean {
  try {
    return !!library.fromAbsolute(0, '+01:00');
  } catch {
    return false;
  }
}

function writeZoned(
  library: Library,
  instant: InstantToWrite,
): ZonedDateTime | Converted<ZonedDateTime, 'explicit'> {
  const { epochMilliseconds, timeZone = 'UTC', isFixedZone, offsetSeconds } = instant;
  const inZone = (zone: string, offset: number): ZonedDateTime => {
    const clock = new Date(epochMilliseconds + offset * 1000);
    return unclamped(
      library.fromAbsolute(epochMilliseconds, zone),
      clock.getUTCFullYear(),
      clock.getUTCDate(),
    );
  };
  if (!isFixedZone) return inZone(timeZone, offsetSeconds);
  if (offsetSeconds === 0) return inZone('UTC', 0);
  return takesOffsets(library)
    ? inZone(timeZone, offsetSeconds)
    : convertExplicitly(
        inZone('UTC', 0),
        `this runtime takes no offset as a zone, so ${timeZone} becomes UTC (or give a timeZone by name)`,
      );
}

export const dateTraits = (library: Library): Trait[] => [
  defineWallClock({
    name: '@internationalized/date CalendarDate',
    type: library.CalendarDate,
    is: hasOnly<CalendarDate>('calendar'),
    recognises: 'instances',
    resolution: 'day',
    range: YEARS,
    read: (date: CalendarDate) => readDate(library, date),
    write: ({ year, month, day }) =>
      unclamped(new library.CalendarDate(...withEra(year), month, day), year, day),
  }),
  defineWallClock({
    name: '@internationalized/date CalendarDateTime',
    type: library.CalendarDateTime,
    is: hasOnly<CalendarDateTime>('calendar', 'hour'),
    recognises: 'instances',
    range: YEARS,
    read: (clock: CalendarDateTime) => ({ ...readDate(library, clock), ...readTime(clock) }),
    write: ({ year, month, day, hour, minute, second, nanosecond }) =>
      unclamped(
        new library.CalendarDateTime(...withEra(year), month, day, hour, minute, second, nanosecond / 1e6),
        year,
        day,
      ),
  }),
  defineInstant({
    name: '@internationalized/date ZonedDateTime',
    type: library.ZonedDateTime,
    is: hasOnly<ZonedDateTime>('calendar', 'hour', 'timeZone'),
    recognises: 'instances',
    // Its years are those of its own clock, which `writeZoned` checks.
    range: [YEARS[0] - DAY, YEARS[1] + DAY],
    zones: 'required',
    read: (zoned: ZonedDateTime) => ({
      ...readDate(library, zoned),
      ...readTime(zoned),
      timeZone: zoned.timeZone,
      offsetSeconds: zoned.offset / 1000,
    }),
    write: (instant) => writeZoned(library, instant),
  }),
  defineTimeOfDay({
    name: '@internationalized/date Time',
    type: library.Time,
    is: hasOnly<Time>('hour'),
    recognises: 'instances',
    read: readTime,
    write: ({ hour, minute, second, nanosecond }) => new library.Time(hour, minute, second, nanosecond / 1e6),
  }),
];
