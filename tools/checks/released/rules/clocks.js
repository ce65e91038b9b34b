// Values whose library shows another clock than the runtime does. The facts of a case are `call`, `target`, `value`
// and `options`.
import { dayjs, joda, luxon, moment, Temporal } from '../corpus/time/libraries.js';
import { describe } from '../describe.js';
import { refusal } from './excuses.js';

/** The targets that hold a zone, and so show a clock. */
const zonedTargets = [
  'Temporal.ZonedDateTime',
  'Luxon DateTime',
  'Moment',
  'Dayjs',
  'TZDate',
  'js-joda ZonedDateTime',
  'isoInstant',
  'Stamp',
];

const takesCast = (call) => ({ convert: refusal('EXPLICIT_REQUIRED'), explain: "'explicit'" })[call];

const zonedAt = (milliseconds, zone) =>
  Temporal.Instant.fromEpochMilliseconds(milliseconds).toZonedDateTimeISO(zone);

/** Luxon and js-joda take the host's offset from `getTimezoneOffset`, which drops its seconds. */
const offsetHasSeconds = (milliseconds, zone) => zonedAt(milliseconds, zone).offsetNanoseconds % 60e9 !== 0;

/** Whether a Luxon or js-joda value is in the host's zone, at a time when its offset had seconds. */
function dropsSeconds(value) {
  if (value instanceof luxon.DateTime)
    return value.zone.type === 'system' && offsetHasSeconds(value.toMillis(), value.zoneName);
  if (value instanceof joda.ZonedDateTime)
    return (
      value.zone().id() === 'SYSTEM' &&
      offsetHasSeconds(value.toEpochSecond() * 1000, Temporal.Now.timeZoneId())
    );
  return false;
}

/** `dayjs` may keep its clock and offset as they were, while its time moves with the host's summer time. */
function dayjsClockIsOff(value) {
  const atItsOffset = dayjs.utc(value.valueOf() + value.utcOffset() * 60_000);
  return value.format('HH:mm:ss') !== atItsOffset.format('HH:mm:ss');
}

/** Luxon's view of a host in New York, whatever the zone of this process. */
class HostInNewYork extends luxon.SystemZone {
  get name() {
    return 'America/New_York';
  }
}

/** A value at +01:00 whose time is an hour from its clock, as `add` leaves one across the host's change of clocks. */
const shiftedDayjs = Object.assign(dayjs.utc('2024-07-15T12:00Z').utcOffset(60), {
  valueOf: () => Date.parse('2024-07-15T11:00Z'),
});

export const clockRules = [
  {
    releases: ['9bcdf60', '43144b1'],
    areas: ['instants', 'instant-pairs'],
    reason:
      "Luxon and js-joda drop the seconds of the host's old offsets, so their clock moved. It takes a cast.",
    expects: ({ call, target, value }) =>
      zonedTargets.includes(target) && dropsSeconds(value) ? takesCast(call) : undefined,
    examples: [
      {
        facts: {
          call: 'convert',
          target: 'Temporal.ZonedDateTime',
          value: luxon.DateTime.fromISO('1880-06-01T11:30Z', { zone: new HostInNewYork() }),
        },
        was: 'Temporal.ZonedDateTime 1880-06-01T06:33:58-04:56[America/New_York]',
        right: refusal('EXPLICIT_REQUIRED'),
        wrong: 'Temporal.ZonedDateTime 1880-06-01T06:34:00-04:56[America/New_York]',
      },
    ],
  },
  {
    releases: ['43144b1'],
    areas: ['instant-pairs'],
    reason:
      "With no zone data, js-joda was given the host's zone where it shows another clock. It takes a cast.",
    expects({ call, hub, target, options }, _was, inRelease) {
      if (hub !== 'no plugins' || target !== 'js-joda ZonedDateTime' || !options?.timeZone) return;
      const written = inRelease('43144b1', { call: 'convert' });
      const [, text] = /^js-joda ZonedDateTime (.*)\[SYSTEM\]$/.exec(written) ?? [];
      if (text && offsetHasSeconds(Temporal.Instant.from(text).epochMilliseconds, options.timeZone))
        return takesCast(call);
    },
    examples: [
      {
        facts: {
          call: 'explain',
          hub: 'no plugins',
          target: 'js-joda ZonedDateTime',
          value: '1883-11-17',
          options: { timeZone: 'America/New_York' },
        },
        restated: { call: 'convert' },
        inRelease: { '43144b1': 'js-joda ZonedDateTime 1883-11-17T00:00:02-04:56[SYSTEM]' },
        was: "'implicit'",
        right: "'explicit'",
        wrong: refusal('REFUSED'),
      },
    ],
  },
  {
    releases: ['43144b1'],
    areas: ['instant-pairs'],
    reason: 'The clock of a dayjs value moved where it disagreed with its offset. It takes a cast.',
    expects({ call, target, value }) {
      if (zonedTargets.includes(target) && dayjs.isDayjs(value) && dayjsClockIsOff(value))
        return takesCast(call);
    },
    examples: [
      {
        facts: { call: 'convert', target: 'isoInstant', value: shiftedDayjs },
        was: "'2024-07-15T12:00:00+01:00'",
        right: refusal('EXPLICIT_REQUIRED'),
        wrong: "'2024-07-15T13:00:00+01:00'",
      },
    ],
  },
  {
    releases: ['43144b1'],
    areas: ['instant-pairs'],
    reason:
      "Past the end of its zone data, a Moment became text with an offset that its zone lacks. It has the runtime's.",
    expects({ call, target, value, options }) {
      if (call !== 'cast' || target !== 'isoInstant' || options || !moment.isMoment(value) || !value.tz?.())
        return;
      const zoned = zonedAt(value.valueOf(), value.tz());
      if (zoned.offset !== value.format('Z')) return describe(zoned.toString());
    },
    examples: [
      {
        facts: { call: 'cast', target: 'isoInstant', value: moment.tz('2600-07-01T12:00Z', 'Europe/London') },
        was: "'2600-07-01T12:00:00+00:00[Europe/London]'",
        right: "'2600-07-01T13:00:00+01:00[Europe/London]'",
        wrong: "'2600-07-01T12:00:00+01:00[Europe/London]'",
      },
    ],
  },
];
