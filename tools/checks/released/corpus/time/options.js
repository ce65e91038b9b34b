// The options of calls on time values. Most are right, and a few are mistakes that the hub must go on refusing.
import { roundingModes } from '../random.js';
import { dayjs, joda, luxon, moment, Temporal, TZDate } from './libraries.js';
import { namedZones, oddTimes, offsets, unusualZones } from './places.js';

const clockUnits = ['hour', 'minute', 'second', 'millisecond', 'microsecond', 'nanosecond', 'minutes'];
const dateUnits = ['year', 'month', 'week', 'day', 'day', 'days'];
const disambiguation = ['earlier', 'later', 'compatible', 'reject'];
// The Coptic year has 13 months. Temporal takes seconds to step a long duration through the Hebrew one.
const calendars = ['gregory', 'coptic'];
const rare = { int64: ['string', 'number', 'bigint'], retries: [3] };
const mistakes = [
  { zone: 'Asia/Tokyo' },
  { timezone: 'UTC' },
  { roundingMode: 'ceil' },
  { rounding: 'up' },
  { smallestUnit: 'fortnight' },
  { smallestUnit: 'minute', roundingIncrement: 15 },
  { disambiguation: 'first' },
  { months: 30 },
  { relativeTo: 'soon' },
  { int64: 'long' },
];

const someZone = ({ pick }) => pick(pick([namedZones, namedZones, namedZones, offsets, unusualZones]));

/** A start of any type, a day or a month before an odd time, so that a duration steps onto it or over it. */
function someStart({ pick }) {
  const [zone, text] = pick(oddTimes);
  const clock = Temporal.PlainDateTime.from(text).subtract(
    pick([{ days: 0 }, { days: 1 }, { days: 1 }, { months: 1 }, { hours: 12 }]),
  );
  const zoned = clock.toZonedDateTime(zone);
  const date = clock.toPlainDate();
  const millis = zoned.epochMilliseconds;
  const relativeTo = pick([
    () => `${date}`,
    () => `${clock}`,
    () => `${zoned}`,
    () => `${zoned.toInstant()}`,
    () => date,
    () => date.withCalendar(pick(calendars)),
    () => clock,
    () => zoned,
    () => zoned,
    () => zoned.withCalendar(pick(calendars)),
    () => new Date(millis),
    () => luxon.DateTime.fromMillis(millis, { zone: pick([zone, zone, 'system']) }),
    () => pick([moment.tz(millis, zone), moment(millis)]),
    () => dayjs(millis).tz(zone),
    () => new TZDate(millis, zone),
    () => joda.LocalDate.parse(`${date}`),
    () => joda.Instant.ofEpochMilli(millis).atZone(joda.ZoneId.of(zone)),
  ])();
  return { relativeTo, zone };
}

export function durationOptions(random) {
  const { pick, chance, some } = random;
  const start = chance(0.55) ? someStart(random) : undefined;
  return {
    ...(start && { relativeTo: start.relativeTo }),
    ...(start && chance(0.45) && { timeZone: chance(0.8) ? start.zone : someZone(random) }),
    ...some({ largestUnit: [...dateUnits, ...dateUnits, ...clockUnits, 'auto'] }, 0.35),
    ...some(
      {
        smallestUnit: [...dateUnits, ...clockUnits, ...clockUnits],
        rounding: roundingModes,
        months: ['mean'],
      },
      0.25,
    ),
    ...some({ ...rare, disambiguation }, 0.1),
    ...(chance(0.03) && pick(mistakes)),
  };
}

/** `zone` is the one in which the value is odd. */
export function instantOptions(random, zone) {
  const { pick, chance, some } = random;
  return {
    ...(chance(0.7) && { timeZone: chance(0.7) ? zone : someZone(random) }),
    ...some(
      {
        disambiguation,
        rounding: roundingModes,
        smallestUnit: [...clockUnits, 'day', 'day', 'day', 'month'],
      },
      0.3,
    ),
    ...some(rare, 0.1),
    ...(chance(0.03) && pick(mistakes)),
  };
}
