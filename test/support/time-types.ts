// Every shipped time type, made and read with its own library's API, so that no expected value comes from the hub.
// `range` is what `make` covers, and `holds` all that the type takes, where that is more. Both are in nanoseconds.
import { TZDate } from '@date-fns/tz';
import * as duckdb from '@duckdb/node-api';
import { Timestamp } from '@firebase/firestore/lite';
import * as dates from '@internationalized/date';
import * as joda from '@js-joda/core';
import { EJSON } from 'bson';
import dayjs from 'dayjs';
import * as EffectTime from 'effect/DateTime';
import * as EffectDuration from 'effect/Duration';
import { DateTime, Duration } from 'luxon';
import * as math from 'mathjs';
import { point, quantity } from 'measurand';
import * as isq from 'measurand/isq';
import { ns } from 'measurand/symbols';
import * as traits from 'measurand/traits';
import { midnight, unixEpoch } from 'measurand/units';
import moment from 'moment-timezone';
import * as neo4j from 'neo4j-driver-core';
import { Temporal } from 'temporal-polyfill';
import { dateFns, days as dayjsTraits, effect, hub, internationalized, moments, postgres } from './full-hub';
import { decimal, floorDivide } from './paper';

export const G = 10n ** 9n;
export const M = 10n ** 6n;
export const DAY = 86_400n * G;
export const within = (limit) => [-limit, limit];

const abs = (n) => (n < 0n ? -n : n);
const minus = (n) => (n < 0n ? '-' : '');
const scaled = (text, factor) => (decimal(`${text}`)[0] * factor) / decimal(`${text}`)[1];
const floorParts = (n) => [floorDivide(n, G), Number(n - floorDivide(n, G) * G)];
const fromParts = (seconds, nanos) => BigInt(seconds) * G + BigInt(nanos);
const secondsText = (n, digits = 9) => `${abs(n) / G}.${`${abs(n) % G}`.padStart(9, '0').slice(0, digits)}`;
const two = (n) => `${n}`.padStart(2, '0');
const clockText = (n, digits) =>
  `${two(abs(n) / G / 3600n)}:${two((abs(n) / G / 60n) % 60n)}:${secondsText(abs(n) % (60n * G), digits).padStart(digits + 3, '0')}`;

const sizes = {
  hours: 3600n * G,
  minutes: 60n * G,
  seconds: G,
  milliseconds: M,
  microseconds: 1000n,
  nanoseconds: 1n,
};

/** Any fields as `[months, days, nanoseconds]`. */
export const meaningOf = (fields) => [
  Number(fields.years ?? 0) * 12 + Number(fields.months ?? 0) + 0,
  Number(fields.weeks ?? 0) * 7 + Number(fields.days ?? 0) + 0,
  Object.entries(sizes).reduce((sum, [name, size]) => sum + scaled(fields[name] ?? 0, size), 0n),
];

const fixed = (n) => [0, 0, n];

/** Text of numbers with units. A sign in front applies to all of it. */
function readTerms(text, nameOf) {
  const fields = {};
  for (const match of text.replace(/^-/, '').matchAll(/(-?[\d.]+)([a-zµ]+|[A-Z])/g))
    fields[nameOf(match[2], match.index)] = match[1];
  return meaningOf(fields).map((part) => (text[0] === '-' && part ? -part : part));
}

const words = {
  y: 'years',
  mo: 'months',
  w: 'weeks',
  d: 'days',
  h: 'hours',
  m: 'minutes',
  s: 'seconds',
  ms: 'milliseconds',
  us: 'microseconds',
  µs: 'microseconds',
  ns: 'nanoseconds',
};
const readWords = (text) => readTerms(text, (unit) => words[unit]);
const readIso = (text) =>
  readTerms(text, (unit, index) =>
    unit === 'M' && !text.slice(0, index + 1).includes('T') ? 'months' : words[unit.toLowerCase()],
  );

const safeSeconds = 2n ** 53n * G - 1n;
const safeHours = 3600n * 2n ** 53n * G - 1n;
const safeMillis = (2n ** 53n - 1n) * M;
const protobufRange = within(315_576_000_001n * G - 1n);
const int64 = (size) => [-(2n ** 63n) * size, (2n ** 63n - 1n) * size];

/** `calendar` says that a type holds months and days, and with which signs. */
export const durations = {
  quantity: {
    target: isq.time,
    range: within(10n ** 30n),
    make: (n) => quantity(n, ns),
    read: (q) => fixed(q.unit === ns ? q.value : scaled(q.value.toFixed(), G)),
  },
  temporal: {
    target: Temporal.Duration,
    calendar: 'uniform',
    range: within(safeSeconds),
    make: (n, months, days) =>
      Temporal.Duration.from({ months, days, seconds: Number(n / G), nanoseconds: Number(n % G) }),
    read: meaningOf,
  },
  luxon: {
    target: Duration,
    calendar: 'mixed',
    range: within(safeSeconds),
    holds: within(safeHours),
    make: (n, months, days) =>
      Duration.fromObject({ months, days, seconds: Number(n / G), milliseconds: Number(n % G) / 1e6 }),
    read: (duration) => meaningOf(duration.toObject()),
  },
  mathjs: {
    target: math.Unit,
    range: within(10n ** 30n),
    make: (n) => math.unit(math.bignumber(`${n}e-9`), 's'),
    read: (unit) => (typeof unit.value === 'number' ? undefined : fixed(scaled(unit.value.toFixed(), G))),
    isNear: (unit, n) =>
      Math.abs(unit.value * 1e9 - Number(n)) <= Math.abs(Number(n)) * 1e-15 &&
      hub.convert(unit, isq.time).equals(quantity(n, ns)),
  },
  moment: {
    target: moments.duration,
    calendar: 'mixed',
    step: M,
    range: within(safeMillis),
    make: (n, months, days) => moment.duration({ months, days, milliseconds: Number(n / M) }),
    read: (duration) =>
      meaningOf({ months: duration._months, days: duration._days, milliseconds: duration._milliseconds }),
  },
  dayjs: {
    target: dayjsTraits.duration,
    calendar: 'mixed',
    step: M,
    range: within(safeMillis),
    make: (n, months, days) =>
      dayjs.duration({ months, days, seconds: Number(n / G), milliseconds: Number((n % G) / M) }),
    // These are the getters that `add` uses.
    read: (d) =>
      meaningOf({
        years: d.years(),
        months: d.months(),
        days: d.days(),
        hours: d.hours(),
        minutes: d.minutes(),
        seconds: d.seconds(),
        milliseconds: d.milliseconds(),
      }),
  },
  dateFns: {
    target: dateFns.duration,
    from: dateFns.duration,
    calendar: 'mixed',
    step: G,
    range: within(safeSeconds),
    holds: within(safeHours),
    make: (n, months, days) => ({ months, days, seconds: Number(n / G) }),
    read: meaningOf,
  },
  jodaDuration: {
    target: joda.Duration,
    range: [-(2n ** 53n - 1n) * G, safeSeconds],
    make: (n) => joda.Duration.ofSeconds(...floorParts(n).map(Number)),
    read: (duration) => fixed(fromParts(duration.seconds(), duration.nano())),
  },
  jodaPeriod: {
    target: joda.Period,
    calendar: 'mixed',
    hasNoClock: true,
    make: (_, months, days) => joda.Period.of(0, months, days),
    read: (period) => [period.toTotalMonths(), period.days(), 0n],
  },
  postgres: {
    target: postgres.interval,
    calendar: 'mixed',
    step: 1000n,
    range: int64(1000n),
    make: (n, months, days) =>
      `${months} mons ${days < 0 ? '' : '+'}${days} days ${minus(n) || '+'}${clockText(n, 6)}`,
    read: readIso,
  },
  effect: {
    target: effect.duration,
    range: within(safeSeconds),
    make: (n) => EffectDuration.nanos(n),
    read: ({ value }) => fixed(value.nanos ?? BigInt(value.millis) * M),
  },
  internationalized: {
    target: internationalized.duration,
    from: internationalized.duration,
    calendar: 'mixed',
    step: M,
    range: within(safeSeconds),
    holds: within(safeHours),
    make: (n, months, days) => ({ months, days, seconds: Number(n / G), milliseconds: Number((n % G) / M) }),
    read: meaningOf,
  },
  duckdb: {
    target: duckdb.DuckDBIntervalValue,
    calendar: 'mixed',
    step: 1000n,
    range: int64(1000n),
    make: (n, months, days) => duckdb.intervalValue(months, days, n / 1000n),
    read: ({ months, days, micros }) => [months, days, micros * 1000n],
  },
  neo4j: {
    target: neo4j.Duration,
    calendar: 'mixed',
    range: within(safeSeconds),
    make: (n, months, days) => new neo4j.Duration(months, days, n / G, n % G),
    read: ({ months, days, seconds, nanoseconds }) => [
      Number(`${months}`),
      Number(`${days}`),
      fromParts(`${seconds}`, `${nanoseconds}`),
    ],
  },
  hrtime: {
    target: traits.hrtime,
    range: [-(2n ** 53n - 1n) * G, safeSeconds],
    make: (n) => floorParts(n).map(Number),
    read: (pair) => fixed(fromParts(...pair)),
  },
  iso: {
    target: traits.isoDuration,
    calendar: 'uniform',
    range: within(safeSeconds),
    holds: within(safeHours),
    make: (n, months, days) => `P${months}M${days}DT${minus(n)}${secondsText(n)}S`,
    read: readIso,
  },
  text: {
    target: traits.durationText,
    // Its `1y` is a calendar year, and that of Prometheus is 365 days.
    from: traits.durationText,
    calendar: 'uniform',
    range: within(safeSeconds),
    holds: within(safeHours),
    make: (n, months, days) =>
      `${n < 0n || months < 0 || days < 0 ? '-' : ''}${Math.abs(months)} mo ${Math.abs(days)} d ${secondsText(n)} s`,
    read: readWords,
  },
  go: { target: traits.goDuration, range: int64(1n), make: (n) => `${n}ns`, read: readWords },
  timeSpan: {
    target: traits.timeSpan,
    step: 100n,
    range: int64(100n),
    make: (n) => `${minus(n)}${abs(n) / DAY}.${clockText(n % DAY, 7)}`,
    read(text) {
      const [, sign, days = 0, hours, minutes, seconds] =
        /^(-?)(?:(\d+)\.)?(\d\d):(\d\d):(\d\d(?:\.\d{7})?)$/.exec(text);
      return fixed(meaningOf({ hours: +days * 24 + +hours, minutes, seconds })[2] * (sign ? -1n : 1n));
    },
  },
  python: {
    target: traits.pythonTimedelta,
    step: 1000n,
    range: [-999_999_999n * DAY, 1_000_000_000n * DAY - 1n],
    make: (n) => `${floorDivide(n, DAY)} days, ${clockText(n - floorDivide(n, DAY) * DAY, 6)}`,
    read(text) {
      const [, days = 0, hours, minutes, seconds] =
        /^(?:(-?\d+) days?, )?(\d\d?):(\d\d):(\d\d(?:\.\d{6})?)$/.exec(text);
      return fixed(BigInt(days) * DAY + meaningOf({ hours, minutes, seconds })[2]);
    },
  },
  prometheus: {
    target: traits.prometheusDuration,
    from: traits.prometheusDuration,
    step: M,
    range: [0n, 2n ** 63n - 1n],
    make: (n) => `${n / G}s${(n % G) / M}ms`,
    read(text) {
      const [months, days, clock] = readWords(text);
      return fixed(BigInt((months / 12) * 365 + days) * DAY + clock);
    },
  },
  mysql: {
    target: traits.mysqlTime,
    from: traits.mysqlTime,
    step: 1000n,
    range: within(839n * 3600n * G - 1000n),
    make: (n) => minus(n) + clockText(n, 6),
    read(text) {
      const [, sign, hours, minutes, seconds] = /^(-?)(\d{2,3}):(\d\d):(\d\d(?:\.\d{1,6})?)$/.exec(text);
      return fixed(meaningOf({ hours, minutes, seconds })[2] * (sign ? -1n : 1n));
    },
  },
  protobufJson: {
    target: traits.protobufJsonDuration,
    range: protobufRange,
    make: (n) => `${minus(n)}${secondsText(n)}s`,
    read: readWords,
  },
  protobuf: {
    target: traits.protobufDuration,
    from: traits.protobufDuration,
    range: protobufRange,
    make: (n) => ({ seconds: `${n / G}`, nanos: Number(n % G) }),
    read: ({ seconds, nanos }) => fixed(fromParts(seconds, nanos)),
  },
};

const epochRange = within(864n * 10n ** 19n);
/** Libraries that show a wall clock fail within a day of the ends. */
const shownRange = within(864n * 10n ** 19n - 2n * DAY);
const fourDigitYears = [-62_135_596_800n * G, 253_402_300_800n * G - 1n];
const startOfYear = (year) => BigInt(joda.LocalDate.of(year, 1, 1).toEpochDay()) * DAY;
const inMillis = (value) => BigInt(value.valueOf()) * M;
const jodaInstant = (n) => joda.Instant.ofEpochSecond(...floorParts(n).map(Number));
const jodaClock = (n) => joda.LocalDateTime.ofInstant(jodaInstant(n), joda.ZoneOffset.UTC);
const fromJodaClock = (clock) => fromParts(clock.toEpochSecond(joda.ZoneOffset.UTC), clock.nano());
const plain = (n) => new Temporal.ZonedDateTime(n, 'UTC').toPlainDateTime();
const fromPlain = (value) => value.toZonedDateTime('UTC').epochNanoseconds;

function postgresText(n, withTime) {
  const clock = jodaClock(n);
  const year = clock.year();
  const date = `${`${year > 0 ? year : 1 - year}`.padStart(4, '0')}-${two(clock.monthValue())}-${two(clock.dayOfMonth())}`;
  return `${date}${withTime?.(` ${clockText(n - floorDivide(n, DAY) * DAY, 6)}`) ?? ''}${year > 0 ? '' : ' BC'}`;
}

function readPostgres(text) {
  const [, year, month, day, hours, minutes, seconds, era] =
    /^(\d+)-(\d\d)-(\d\d)(?: (\d\d):(\d\d):([\d.]+))?(?:\+00)?( BC)?$/.exec(text);
  const date = joda.LocalDate.of(era ? 1 - +year : +year, +month, +day);
  return BigInt(date.toEpochDay()) * DAY + meaningOf({ hours, minutes, seconds })[2];
}

const postgresRange = [readPostgres('4714-11-24 BC'), readPostgres('294276-12-31 23:59:59.999999')];
const jodaRange = [fromJodaClock(joda.LocalDateTime.MIN), fromJodaClock(joda.LocalDateTime.MAX)];

const duckdbCount = (target, key, step) => ({
  target,
  step,
  range: [target.Min, target.Max].map((end) => BigInt(end[key]) * step),
  make: (n) => new target(key === 'days' ? Number(n / step) : n / step),
  read: (value) => BigInt(value[key]) * step,
});

const neo4jFields = ['year', 'month', 'day', 'hour', 'minute', 'second', 'nanosecond'];
const toNeo4j = (clock) => [
  clock.year(),
  clock.monthValue(),
  clock.dayOfMonth(),
  clock.hour(),
  clock.minute(),
  clock.second(),
  clock.nano(),
];
/** The driver's own count of seconds, which it sends to the server. */
const fromNeo4j = (value) =>
  fromParts(
    neo4j.internal.temporalUtil
      .localDateTimeToEpochSecond(...neo4jFields.map((name) => value[name] ?? 0))
      .toBigInt(),
    `${value.nanosecond ?? 0}`,
  );

const internationalizedAt = (n, zone = 'UTC') => dates.fromAbsolute(Number(n / M), zone);

/** `zoneOf` says that a type holds a zone. */
export const instants = {
  point: {
    target: unixEpoch,
    range: within(10n ** 30n),
    make: (n) => point(n, ns, unixEpoch),
    read: (p) => p.offset.value * (p.offset.unit === ns ? 1n : M),
  },
  instant: {
    target: Temporal.Instant,
    range: epochRange,
    make: (n) => new Temporal.Instant(n),
    read: (t) => t.epochNanoseconds,
  },
  zoned: {
    target: Temporal.ZonedDateTime,
    range: epochRange,
    make: (n, zone) => new Temporal.ZonedDateTime(n, zone),
    read: (t) => t.epochNanoseconds,
    zoneOf: (t) => t.timeZoneId,
  },
  luxon: {
    target: DateTime,
    range: epochRange,
    step: M,
    make: (n, zone) => DateTime.fromMillis(Number(n / M), { zone: zone.replace(/^[+-]/, 'UTC$&') }),
    read: inMillis,
    zoneOf: (t) => (t.zone.type === 'iana' || !t.offset ? t.zoneName : t.toFormat('ZZ')),
  },
  date: { target: Date, range: epochRange, step: M, make: (n) => new Date(Number(n / M)), read: inMillis },
  moment: {
    target: moments.instant,
    range: epochRange,
    step: M,
    make: (n, zone) =>
      /^[+-]/.test(zone) ? moment(Number(n / M)).utcOffset(zone) : moment.tz(Number(n / M), zone),
    read: inMillis,
    zoneOf: (t) => t.tz() ?? (t.utcOffset() ? t.format('Z') : 'UTC'),
  },
  dayjs: {
    target: dayjs,
    range: shownRange,
    holds: epochRange,
    step: M,
    mayRefuseZone: true,
    make: (n, zone) =>
      zone === 'UTC'
        ? dayjs.utc(Number(n / M))
        : /^[+-]/.test(zone)
          ? dayjs.utc(Number(n / M)).utcOffset(zone)
          : dayjs(Number(n / M)).tz(zone),
    read: inMillis,
    zoneOf: (t) => t.$x.$timezone ?? (t.isUTC() ? 'UTC' : t.$offset ? t.format('Z') : dayjs.tz.guess()),
  },
  tzDate: {
    target: TZDate,
    range: shownRange,
    holds: epochRange,
    mayFailAtEnds: true,
    step: M,
    make: (n, zone) => new TZDate(Number(n / M), zone),
    read: inMillis,
    zoneOf: (t) => t.timeZone,
  },
  jodaInstant: {
    target: joda.Instant,
    range: [joda.Instant.MIN, joda.Instant.MAX].map((end) => fromParts(end.epochSecond(), end.nano())),
    make: jodaInstant,
    read: (t) => fromParts(t.epochSecond(), t.nano()),
  },
  jodaZoned: {
    target: joda.ZonedDateTime,
    range: jodaRange,
    make: (n, zone) => jodaInstant(n).atZone(joda.ZoneId.of(zone)),
    read: (t) => fromParts(t.toEpochSecond(), t.nano()),
    zoneOf: (t) => t.zone().id().replace(/^Z$/, 'UTC'),
  },
  jodaOffset: {
    target: joda.OffsetDateTime,
    range: jodaRange,
    make: (n, zone) => joda.OffsetDateTime.ofInstant(jodaInstant(n), joda.ZoneId.of(zone)),
    read: (t) => fromParts(t.toEpochSecond(), t.nano()),
  },
  effectUtc: {
    target: effect.utc,
    range: epochRange,
    step: M,
    make: (n) => EffectTime.makeUnsafe(Number(n / M)),
    read: (t) => inMillis(EffectTime.toEpochMillis(t)),
  },
  effectZoned: {
    target: effect.zoned,
    range: [epochRange[0] + DAY / 2n, epochRange[1] - 14n * 3600n * G],
    step: M,
    make: (n, timeZone) => EffectTime.makeZonedUnsafe(Number(n / M), { timeZone }),
    read: (t) => inMillis(EffectTime.toEpochMillis(t)),
    zoneOf: (t) => EffectTime.zoneToString(t.zone),
  },
  internationalized: {
    target: dates.ZonedDateTime,
    range: [startOfYear(-9998), fourDigitYears[1]],
    step: M,
    // Its zones are Intl's, and Node 20 takes no offset as one.
    mayLackOffsets: true,
    make: internationalizedAt,
    read: (t) => inMillis(t.toDate()),
    zoneOf: (t) => t.timeZone,
  },
  duckdb: duckdbCount(duckdb.DuckDBTimestampTZValue, 'micros', 1000n),
  neo4j: {
    target: neo4j.DateTime,
    range: within(3n * 10n ** 22n),
    holds: within(9n * 10n ** 24n),
    make(n, zone) {
      const time = jodaInstant(n).atZone(joda.ZoneId.of(zone));
      return new neo4j.DateTime(
        ...toNeo4j(time),
        time.offset().totalSeconds(),
        zone.includes('/') ? zone : null,
      );
    },
    read: (t) => fromNeo4j(t) - BigInt(`${t.timeZoneOffsetSeconds}`) * G,
    zoneOf: (t) => t.timeZoneId ?? /[+-]\d\d:\d\d$/.exec(t)?.[0] ?? 'UTC',
  },
  iso: {
    target: traits.isoInstant,
    range: shownRange,
    holds: epochRange,
    make: (n, zone) =>
      new Temporal.ZonedDateTime(n, zone).toString({ timeZoneName: zone.includes('/') ? 'auto' : 'never' }),
    read: (text) => Temporal.Instant.from(text).epochNanoseconds,
    zoneOf: (text) => /\[(.*)\]$/.exec(text)?.[1] ?? /[+-]\d\d:\d\d$/.exec(text)?.[0] ?? 'UTC',
  },
  http: {
    target: traits.httpDate,
    step: G,
    range: [startOfYear(100), fourDigitYears[1]],
    make: (n) => new Date(Number(n / M)).toUTCString(),
    read: (text) => inMillis(new Date(text)),
  },
  aspNet: {
    target: traits.aspNetDate,
    step: M,
    range: fourDigitYears,
    make: (n, zone) => `/Date(${n / M}${zone === 'UTC' ? '' : zone.replace(':', '')})/`,
    read: (text) => inMillis(moment(text)),
  },
  extendedJson: {
    target: traits.extendedJsonDate,
    step: M,
    range: epochRange,
    make: (n) => EJSON.serialize(new Date(Number(n / M)), { relaxed: false }),
    read: (json) => inMillis(EJSON.deserialize(json)),
  },
  postgres: {
    target: postgres.timestamptz,
    range: postgresRange,
    step: 1000n,
    make: (n) => postgresText(n, (time) => `${time}+00`),
    read: readPostgres,
  },
  firestore: {
    target: Timestamp,
    range: fourDigitYears,
    make: (n) => new Timestamp(...floorParts(n).map(Number)),
    read: (t) => fromParts(t.seconds, t.nanoseconds),
  },
  protobuf: {
    target: traits.protobufTimestamp,
    from: traits.protobufTimestamp,
    range: fourDigitYears,
    make: (n) => ({ seconds: floorParts(n)[0], nanos: floorParts(n)[1] }),
    read: (t) => fromParts(t.seconds, t.nanos),
  },
  rfc3339: {
    target: traits.rfc3339,
    from: traits.rfc3339,
    range: [startOfYear(0), fourDigitYears[1]],
    make: (n, zone) => new Temporal.ZonedDateTime(n, zone).toString({ timeZoneName: 'never' }),
    read: (text) => Temporal.Instant.from(text).epochNanoseconds,
  },
};

/** Each is made of, and read as, the nanoseconds from 1970 on its own clock. */
export const wallClocks = {
  plainDateTime: { target: Temporal.PlainDateTime, make: plain, read: fromPlain },
  plainDate: { target: Temporal.PlainDate, step: DAY, make: (n) => plain(n).toPlainDate(), read: fromPlain },
  localDateTime: { target: joda.LocalDateTime, make: jodaClock, read: fromJodaClock },
  localDate: {
    target: joda.LocalDate,
    step: DAY,
    make: (n) => jodaClock(n).toLocalDate(),
    read: (date) => BigInt(date.toEpochDay()) * DAY,
  },
  isoWallClock: {
    target: traits.isoWallClock,
    make: (n) => `${plain(n)}`,
    read: (text) => fromPlain(Temporal.PlainDateTime.from(text)),
  },
  postgresTimestamp: {
    target: postgres.timestamp,
    step: 1000n,
    make: (n) => postgresText(n, (time) => time),
    read: readPostgres,
  },
  postgresDate: { target: postgres.date, step: DAY, make: (n) => postgresText(n), read: readPostgres },
  calendarDateTime: {
    target: dates.CalendarDateTime,
    step: M,
    range: instants.internationalized.range,
    make: (n) => dates.toCalendarDateTime(internationalizedAt(n)),
    read: (clock) => inMillis(clock.toDate('UTC')),
  },
  calendarDate: {
    target: dates.CalendarDate,
    step: DAY,
    range: instants.internationalized.range,
    make: (n) => dates.toCalendarDate(internationalizedAt(n)),
    read: (date) => inMillis(date.toDate('UTC')),
  },
  duckdbDate: duckdbCount(duckdb.DuckDBDateValue, 'days', DAY),
  duckdbSeconds: duckdbCount(duckdb.DuckDBTimestampSecondsValue, 'seconds', G),
  duckdbMillis: duckdbCount(duckdb.DuckDBTimestampMillisecondsValue, 'millis', M),
  duckdbMicros: duckdbCount(duckdb.DuckDBTimestampValue, 'micros', 1000n),
  duckdbNanos: duckdbCount(duckdb.DuckDBTimestampNanosecondsValue, 'nanos', 1n),
  neo4jDateTime: {
    target: neo4j.LocalDateTime,
    make: (n) => new neo4j.LocalDateTime(...toNeo4j(jodaClock(n))),
    read: fromNeo4j,
  },
  neo4jDate: {
    target: neo4j.Date,
    step: DAY,
    make: (n) => new neo4j.Date(...toNeo4j(jodaClock(n))),
    read: fromNeo4j,
  },
};

const jodaTime = (n) => joda.LocalTime.ofNanoOfDay(Number(n));
const readClockText = (text) => {
  const [hours, minutes, seconds] = text.split(':');
  return meaningOf({ hours, minutes, seconds })[2];
};

/** Each is made of, and read as, the nanoseconds from midnight. Those with a `range` hold 24:00 too. */
export const timesOfDay = {
  point: {
    target: midnight,
    range: within(10n ** 30n),
    make: (n) => point(n, ns, midnight),
    read: (p) => p.offset.valueIn(ns),
  },
  plainTime: {
    target: Temporal.PlainTime,
    make: (n) => plain(n).toPlainTime(),
    read: (time) => readClockText(`${time}`),
  },
  localTime: { target: joda.LocalTime, make: jodaTime, read: (time) => BigInt(time.toNanoOfDay()) },
  isoTime: { target: traits.isoTime, make: (n) => clockText(n, 9), read: readClockText },
  postgres: {
    target: postgres.time,
    from: postgres.time,
    step: 1000n,
    range: [0n, DAY],
    make: (n) => clockText(n, 6),
    read: readClockText,
  },
  internationalized: {
    target: dates.Time,
    step: M,
    make: (n) => dates.toTime(internationalizedAt(n)),
    read: (time) => readClockText(`${time}`),
  },
  duckdb: duckdbCount(duckdb.DuckDBTimeValue, 'micros', 1000n),
  duckdbNanos: duckdbCount(duckdb.DuckDBTimeNSValue, 'nanos', 1n),
  neo4j: {
    target: neo4j.LocalTime,
    make: (n) => new neo4j.LocalTime(...toNeo4j(jodaClock(n)).slice(3)),
    read: (time) => readClockText(`${time}`),
  },
};
