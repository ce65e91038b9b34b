// Durations and instants that were wrong with no error, or refused though ordinary, with the right values.
import { execFileSync } from 'node:child_process';
import { TZDate } from '@date-fns/tz';
import { PreciseDate } from '@google-cloud/precise-date';
import * as joda from '@js-joda/core';
import { add } from 'date-fns/add';
import dayjs from 'dayjs';
import * as luxon from 'luxon';
import * as math from 'mathjs';
import { bigintRep, convertImplicitly, createHub, point, quantity } from 'measurand';
import { luxonAdapter } from 'measurand/luxon';
import { d, h, m, min, ns, s } from 'measurand/symbols';
import { temporalAdapter } from 'measurand/temporal';
import {
  date,
  defineQuantityLike,
  goDuration,
  isoDuration,
  isoInstant,
  lengthOfFields,
  protobufDuration,
} from 'measurand/traits';
import { unixEpoch } from 'measurand/units';
import moment from 'moment-timezone';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test, vi } from 'vitest';
import { dateFns, hub, postgres } from './support/full-hub';
import { codeOf, refusal } from './support/refusal';
import { fieldsOf } from './support/temporals';

const { DateTime, Duration } = luxon;
const NY = 'America/New_York';
const spring = { relativeTo: '2024-03-10', timeZone: NY };
const instant = Temporal.Instant.from('2024-03-10T06:59:59.9995Z');
const onlyDate = createHub(date, temporalAdapter(Temporal), luxonAdapter(luxon));

describe('options', () => {
  test.each([
    [{ roundingMode: 'ceil' }, 'rounding', [Date, DateTime, unixEpoch]],
    [{ smalestUnit: 'second' }, 'smallestUnit', [Date, DateTime, unixEpoch]],
    [{ roudning: 'ceil' }, 'rounding', [Date, DateTime, unixEpoch]],
    [{ zone: 'Asia/Tokyo', smallestUnit: 'hour' }, 'timeZone', [Date, DateTime, unixEpoch]],
    [{ zone: 'Asia/Tokyo' }, 'timeZone', [DateTime, Temporal.PlainDate]],
    [{ timezone: 'Asia/Tokyo' }, 'timeZone', [DateTime, Temporal.PlainDate]],
    [{ time_zone: 'Asia/Tokyo' }, 'timeZone', [DateTime, Temporal.PlainDate]],
  ])('%o is refused, naming %s', (options, key, targets) => {
    for (const target of targets)
      expect(refusal(() => hub.cast(instant, target, options))).toMatchObject({
        code: 'INVALID_VALUE',
        message: expect.stringContaining(`Use ${key}.`),
      });
  });

  test.each([
    [{ relativeto: '2024-03-10' }, 'relativeTo'],
    [{ relativeTo: '2024-03-10', zone: NY }, 'timeZone'],
  ])('%o is refused on a duration, naming %s', (options, key) => {
    for (const target of [h, Temporal.Duration])
      expect(refusal(() => hub.cast('P1D', target, options)).message).toContain(`Use ${key}.`);
  });

  test('a mistaken key passes where its option could change nothing', () => {
    expect(hub.toNumber('P1D', h, { zone: NY })).toBe(24);
    expect(hub.convert('P1D', isoDuration, { timezone: NY })).toBe('P1D');
    expect(hub.convert(DateTime.fromMillis(5), Date, { zone: NY, relativeto: 5 })).toEqual(new Date(5));
  });

  test('unrelated keys pass, as does a near miss beside the right key', () => {
    const options = {
      locale: 'de',
      timeZoneName: 'short',
      month: 'long',
      roundingMode: 'floor',
      rounding: 'ceil',
    };
    expect(hub.cast(instant, Date, options).toISOString()).toBe('2024-03-10T07:00:00.000Z');
  });

  test('a date in place of the options is refused', () => {
    const starts = [
      instant.toZonedDateTimeISO(NY),
      new Date(),
      DateTime.now(),
      joda.LocalDate.of(2024, 3, 10),
      point(0, s, unixEpoch),
      '2024-03-10',
    ];
    for (const start of starts) expect(codeOf(() => hub.quantity('P1D', start))).toBe('INVALID_VALUE');
    expect(codeOf(() => createHub(isoDuration).quantity('P1D', starts[0]))).toBe('INVALID_VALUE');
  });

  test('those of a prototype or a class count in every call', () => {
    class Settings {
      #zone = NY;
      relativeTo = '2024-03-10';
      get timeZone() {
        return this.#zone;
      }
    }
    for (const options of [Object.create(spring), new Settings()])
      expect([hub.convert('P1D', h, options).value, hub.cast('P1D', h, options).value]).toEqual([23, 23]);
  });
});

describe('a day from 2024-03-10 in New York is 23 hours', () => {
  test.each([[Temporal.Duration.from('P1D')], ['P1D'], ['1 day'], [{ days: 1 }]])('as %o', (day) => {
    expect(hub.toNumber(day, h, spring)).toBe(23);
  });

  test('for any trait that calls lengthOfFields', () => {
    const days = defineQuantityLike({
      name: 'Days',
      is: (value) => typeof value === 'number',
      reference: ns,
      rep: bigintRep,
      toNumericalValue: (count, options) => lengthOfFields({ days: count }, options),
    });
    expect(hub.with(days).toNumber(1, h, spring)).toBe(23);
  });
});

test("mathjs's month does not stand for a calendar's", () => {
  expect(codeOf(() => hub.quantity(math.unit('1 month'), spring))).toBe('INVALID_VALUE');
});

test('types of one resolution agree on a point in days', () => {
  const reading = point(1707048832636 / 864e5, d, unixEpoch);
  for (const target of [Date, DateTime, TZDate])
    expect([+hub.convert(reading, target), +hub.cast(reading, target)]).toEqual([
      1707048832636, 1707048832636,
    ]);
});

test('date keeps the digits of a PreciseDate, and the zone of a TZDate', () => {
  const beforeEpoch = new PreciseDate(-1);
  beforeEpoch.setNanoseconds(999_999);
  for (const [text, precise] of [
    ['2019-02-08T10:34:07.123456789Z', new PreciseDate('2019-02-08T10:34:07.123456789Z')],
    ['1969-12-31T23:59:59.999999999Z', beforeEpoch],
  ]) {
    expect(`${onlyDate.convert(precise, Temporal.Instant)}`).toBe(text);
    expect(codeOf(() => onlyDate.convert(precise, Date))).toBe('INEXACT');
  }
  expect(
    codeOf(() => onlyDate.convert(new PreciseDate('2019-02-08T10:34:07.123456789012Z'), Temporal.Instant)),
  ).toBe('EXPLICIT_REQUIRED');
  expect(onlyDate.convert(new TZDate(0, NY), DateTime).zoneName).toBe(NY);
});

test.each([
  ['GMT+3', -180],
  ['Asia/Kolkata', 330],
])("under TZ=%s, the host's zone keeps its offset", (TZ, minutes) => {
  const script = `import dayjs from 'dayjs';
import moment from 'moment-timezone';
import * as luxon from 'luxon';
    import { createHub } from 'measurand';
    import { luxonAdapter } from 'measurand/luxon';
    import { isoInstant } from 'measurand/traits';
    const hub = createHub(luxonAdapter(luxon), isoInstant);
    console.log(hub.convert(hub.convert(luxon.DateTime.fromMillis(0), isoInstant), luxon.DateTime).offset);`;
  const options = { cwd: import.meta.dirname, env: { ...process.env, TZ, NO_COLOR: '1' }, encoding: 'utf8' };
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], options).trim()).toBe(
    `${minutes}`,
  );
});

test("the host's zone keeps the seconds of an old offset", () => {
  vi.stubEnv('TZ', 'Europe/Paris');
  try {
    const time = Date.parse('1900-01-01T00:00Z');
    const inZone = DateTime.fromMillis(time, { zone: 'Europe/Paris' });
    for (const local of [inZone, moment(time), dayjs(time)]) {
      expect(hub.convert(local, isoInstant)).toBe('1900-01-01T00:00:00Z[Europe/Paris]');
      expect(hub.cast(local, Temporal.PlainDateTime).second).toBe(21);
    }
  } finally {
    vi.unstubAllEnvs();
  }
});

test('a library whose own zone data would change the clock takes a cast', () => {
  // js-joda has no summer time this late.
  const summer = '2600-07-01T12:00:00+02:00[Europe/Paris]';
  expect(refusal(() => hub.convert(summer, joda.ZonedDateTime)).message).toContain('+01:00 for Europe/Paris');
  const written = hub.cast(summer, joda.ZonedDateTime);
  expect(codeOf(() => hub.convert(written, isoInstant))).toBe('EXPLICIT_REQUIRED');
  expect(hub.cast(written, isoInstant)).toBe(summer);
  expect(hub.convert(written, joda.ZonedDateTime).equals(written)).toBe(true);
});

test('a timeZone is written under its standard name, or refused', () => {
  const inZone = (timeZone, target = isoInstant) => hub.convert(new Date(0), target, { timeZone });
  expect(inZone('UTC+3')).toBe('1970-01-01T03:00:00+03:00');
  expect(inZone(luxon.IANAZone.create(NY))).toBe(`1969-12-31T19:00:00-05:00[${NY}]`);
  expect(inZone('system', DateTime).offset).toBe(0 - new Date(0).getTimezoneOffset());
  for (const wrong of ['+3', {}, joda.ZoneId.of(NY), 3])
    for (const target of [isoInstant, TZDate])
      expect(codeOf(() => inZone(wrong, target))).toBe('INVALID_VALUE');
});

test('with neither Temporal nor Luxon, an offset is still checked against its zone', () => {
  const bare = createHub(date, isoInstant);
  for (const text of [`2024-01-01T00:00+03:00[${NY}]`, '2024-01-01T00:00+03:00[Mars/Base]'])
    expect(codeOf(() => bare.convert(text, Date))).toBe('INVALID_VALUE');
  expect(bare.convert(new TZDate(0, NY), isoInstant)).toBe(`1969-12-31T19:00:00-05:00[${NY}]`);
});

test('text that is both a Postgres timestamptz and RFC 3339 is one instant, in doubt only for its zone', () => {
  const text = '1970-01-01 05:30:00+05:30';
  expect(+hub.convert(text, Date)).toBe(0);
  expect(codeOf(() => hub.convert(text, Temporal.ZonedDateTime))).toBe('AMBIGUOUS');
  expect(codeOf(() => hub.convert('2024-03', Temporal.Duration))).toBe('SYNTAX');
});

test('Luxon to Luxon keeps a matrix, a locale and an output calendar', () => {
  const workingDay = { hours: 8, minutes: 480, seconds: 28_800, milliseconds: 28_800_000 };
  const matrix = { ...Duration.fromMillis(0).matrix, days: workingDay };
  const work = hub.convert(Duration.fromObject({ days: 2 }, { matrix, locale: 'de' }), Duration);
  expect([work.toObject(), work.as('hours'), work.locale]).toEqual([{ days: 2 }, 16, 'de']);
  const shown = DateTime.fromMillis(0, {
    zone: NY,
    locale: 'he',
    outputCalendar: 'hebrew',
    numberingSystem: 'arab',
  });
  expect(hub.convert(shown, DateTime).equals(shown)).toBe(true);
});

test('a typed decimal is not taken for noise', () => {
  expect(hub.convert(Duration.fromObject({ hours: 99999.0000000002 }), isoDuration)).toBe(
    'PT99999H0.00000072S',
  );
});

test('a day stays a day when milliseconds fold into seconds', () => {
  const duration = hub.convert(Duration.fromObject({ days: 1, milliseconds: 1000 }), dateFns.duration);
  expect(duration).toEqual({ days: 1, seconds: 1 });
  expect(add(new TZDate(2024, 2, 10, NY), duration).toISOString()).toBe('2024-03-11T00:00:01.000-04:00');
});

test('a cast rounds once, for a trait of the kit or any other', () => {
  const wholeSeconds = defineQuantityLike({
    name: 'Seconds',
    is: () => false,
    reference: s,
    rep: bigintRep,
    fromNumericalValue: convertImplicitly,
  });
  for (const source of [
    'PT0.4999999996S',
    Duration.fromObject({ seconds: 0.4999999996 }),
    quantity(0.4999999996, s),
  ]) {
    expect(hub.cast(source, dateFns.duration)).toEqual({});
    expect(hub.with(wholeSeconds).cast(source, wholeSeconds)).toBe(0n);
    expect(hub.toNumber(source, s)).toBe(0.4999999996);
  }
  expect(+hub.cast('1970-01-01T00:00:00.0004999999996Z', Date, { rounding: 'halfExpand' })).toBe(0);
});

test.each([
  ['PT-11H-11M', -40_260],
  ['P0.5D', 43_200],
  ['-PT-1H', 3600],
  ['PT-0.5S', -0.5],
  ['2.01:01:01.100', 176_461.1],
  ['1h30m0s', 5400],
  [{}, 0],
  [{ seconds: 5 }, 5],
  [joda.Duration.ofSeconds(90), 90],
])('%o is %d seconds', (value, seconds) => {
  expect(hub.toNumber(value, s)).toBe(seconds);
});

test('ordinary values', () => {
  expect(hub.convert('P0001-02-03T04:05:06', isoDuration)).toBe('P1Y2M3DT4H5M6S');
  expect(hub.convert('P0.5Y', isoDuration)).toBe('P6M');
  expect(hub.convert('1 mon -1 days', Duration).toObject()).toEqual({ months: 1, days: -1 });
  expect(hub.convert(quantity(-90, min), postgres.interval)).toBe('PT-1H-30M');
  expect(`${hub.convert('2020-01-01 00:00:00.00001+00', Temporal.Instant)}`).toBe(
    '2020-01-01T00:00:00.00001Z',
  );
  expect(hub.convert('2020-01-01T00:00:00Z', Date)).toEqual(new Date(1_577_836_800_000));
  expect(hub.quantity('31536000.000000001s').value).toBe(31_536_000_000_000_001n);
  expect(createHub(protobufDuration, goDuration).convert({}, goDuration)).toBe('0s');
  const balanced = hub.convert(Duration.fromMillis(93_784_000), Temporal.Duration, { largestUnit: 'day' });
  expect(fieldsOf(balanced)).toEqual({ days: 1, hours: 2, minutes: 3, seconds: 4 });
  const telemetry = point(0n, s, unixEpoch).add(hub.quantity([1_600_000_000, 150_000_000]));
  expect(hub.convert(telemetry, isoInstant)).toBe('2020-09-13T12:26:40.15Z');
});

test('a Date is a PlainDate only at the start of a day', () => {
  const midnight = new Date('2023-04-01T00:00Z');
  expect(`${hub.convert(midnight, Temporal.PlainDate, { timeZone: 'UTC' })}`).toBe('2023-04-01');
  expect(codeOf(() => hub.convert(midnight, Temporal.PlainDate, { timeZone: NY }))).toBe('INEXACT');
  expect(`${hub.cast(midnight, Temporal.PlainDate, { timeZone: NY })}`).toBe('2023-03-31');
  const santiago = hub.convert(Temporal.PlainDate.from('2024-09-08'), Temporal.ZonedDateTime, {
    timeZone: 'America/Santiago',
  });
  expect([santiago.day, santiago.hour]).toEqual([8, 1]);
});

test('a unit is a target, if the number converts back', () => {
  expect(hub.convert('PT90M', h)).toEqual(quantity(1.5, h));
  expect(hub.convert('PT20M', h).value).toBe(1 / 3);
  expect(codeOf(() => hub.convert('P200DT0.000000001S', h))).toBe('INEXACT');
  expect(hub.cast('P200DT0.000000001S', h).value).toBe(4800);
  expect(hub.toNumber('P200DT0.000000001S', h)).toBe(4800);
  expect(hub.toNumber(math.unit('5 km'), m)).toBe(5000);
  expect(refusal(() => hub.quantity('PT90M').to(h)).message).toMatch(/toNumber.*hub\.convert\(value, h\)/);
  for (const [value, unit] of [
    ['PT1H', m],
    [new Date(0), h],
  ]) {
    expect(codeOf(() => hub.convert(value, unit))).toBe('INCOMPATIBLE');
    expect(codeOf(() => hub.toNumber(value, unit))).toBe('INCOMPATIBLE');
  }
  expect(codeOf(() => hub.toNumber(luxon.Interval.after(DateTime.now(), 5), h))).toBe('EXPLICIT_REQUIRED');
});
