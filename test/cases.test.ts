// Small inputs from public bug reports about other libraries and hand-written glue, with the right values.
import { DateTime, Duration } from 'luxon';
import * as math from 'mathjs';
import { point, quantity } from 'measurand';
import * as isq from 'measurand/isq';
import {
  Bq,
  d,
  degC,
  degF,
  floz,
  ft,
  Hz,
  h,
  inch,
  km,
  m,
  mi,
  mL,
  N,
  ns,
  rad,
  s,
  tsp,
  us,
  W,
} from 'measurand/symbols';
import { parsePoint, parseQuantity } from 'measurand/text';
import { protobufDuration, protobufTimestamp } from 'measurand/traits';
import { unixEpoch } from 'measurand/units';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { hub } from './support/full-hub';
import { codeOf, refusal } from './support/refusal';
import { fieldsOf } from './support/temporals';

describe('time', () => {
  test.each([
    [{ seconds: 1.001 }, { seconds: 1, milliseconds: 1 }],
    [Duration.fromMillis(1).shiftTo('hours').toObject(), { milliseconds: 1 }],
    [{ hours: 1, minutes: -30 }, { minutes: 30 }],
    [
      { quarters: 1, days: 2 },
      { months: 3, days: 2 },
    ],
    [
      { months: 1, days: 2 },
      { months: 1, days: 2 },
    ],
    [{ minutes: 90 }, { minutes: 90 }],
  ])('Luxon %o is Temporal %o', (given, expected) => {
    expect(fieldsOf(hub.convert(Duration.fromObject(given), Temporal.Duration))).toEqual(expected);
  });

  test('digits below the millisecond survive Luxon', () => {
    const through = (fields) =>
      hub.quantity(hub.convert(hub.convert(Temporal.Duration.from(fields), Duration), Temporal.Duration))
        .value;
    expect(through('PT0.0001S')).toBe(100_000n);
    expect(through({ milliseconds: 1e15, nanoseconds: 1 })).toBe(10n ** 21n + 1n);
  });

  test('a month needs a date, and a day is as long as its zone makes it', () => {
    const month = Duration.fromObject({ months: 1 });
    expect(codeOf(() => hub.quantity(month))).toBe('NEEDS_CONTEXT');
    expect(hub.quantity(month, { relativeTo: DateTime.utc(2024, 2, 1) }).valueIn(d)).toBe(29n);
    const relativeTo = Temporal.ZonedDateTime.from('2024-03-10T00:00[America/New_York]');
    expect(hub.quantity(Temporal.Duration.from('P1D'), { relativeTo }).valueIn(h)).toBe(23n);
  });

  test('long durations keep their hours and their last digit', () => {
    expect(hub.convert(quantity(90, d), Duration).toObject()).toEqual({ hours: 2160 });
    expect(hub.quantity(Temporal.Duration.from({ days: 200, nanoseconds: 1 })).value).toBe(
      17280000000000001n,
    );
  });

  test('an invalid Luxon value is not zero', () => {
    expect(refusal(() => hub.convert(Duration.invalid('no such lap'), Temporal.Duration))).toMatchObject({
      code: 'INVALID_VALUE',
      message: expect.stringContaining('no such lap'),
    });
    expect(refusal(() => hub.convert(DateTime.invalid('no such day'), Date)).message).toContain(
      'no such day',
    );
  });

  test('an instant just before the epoch floors', () => {
    const instant = new Temporal.Instant(-999_999n);
    expect(codeOf(() => hub.convert(instant, Date))).toBe('INEXACT');
    expect(hub.cast(instant, Date).getTime()).toBe(-1);
  });

  test.each([
    ['UTC+3', '+03:00'],
    ['UTC-9:30', '-09:30'],
    ['UTC', 'UTC'],
    ['Europe/Paris', 'Europe/Paris'],
  ])('the zone %s is %s in Temporal, and comes back', (zone, id) => {
    const zoned = hub.convert(DateTime.fromMillis(1_700_000_000_123, { zone }), Temporal.ZonedDateTime);
    expect([zoned.timeZoneId, zoned.epochMilliseconds]).toEqual([id, 1_700_000_000_123]);
    const back = hub.convert(zoned, DateTime);
    expect([back.zoneName, back.toMillis()]).toEqual([zone, 1_700_000_000_123]);
  });

  test('the system zone passes by its name, and a cast keeps the zone', () => {
    expect(hub.convert(DateTime.fromMillis(0), Temporal.ZonedDateTime).offsetNanoseconds).toBe(
      0 - new Date(0).getTimezoneOffset() * 6e10,
    );
    expect(hub.cast(new Temporal.ZonedDateTime(1n, 'Asia/Tokyo'), DateTime).zoneName).toBe('Asia/Tokyo');
  });

  test('the two 01:30s of an overlap stay an hour apart', () => {
    const at = (offset) =>
      hub
        .convert(Temporal.ZonedDateTime.from(`2024-11-03T01:30${offset}[America/New_York]`), DateTime)
        .toMillis();
    expect(at('-05:00') - at('-04:00')).toBe(3_600_000);
  });

  test('seconds since the epoch are not milliseconds', () => {
    expect(hub.convert(point(1539010429, s, unixEpoch), Date).toISOString()).toBe('2018-10-08T14:53:49.000Z');
  });

  test('signs and digits of the platform shapes', () => {
    expect(hub.convert(new Date(-1500), protobufTimestamp)).toEqual({ seconds: -2n, nanos: 500000000 });
    expect(hub.convert(quantity(-1.5, s), protobufDuration)).toEqual({ seconds: -1n, nanos: -500000000 });
    expect(hub.quantity([1700000000, 123456789]).valueIn(ns)).toBe(1700000000123456789n);
    expect(hub.quantity('-PT1S').valueIn(s)).toBe(-1n);
  });
});

describe('units', () => {
  test('whole answers are whole', () => {
    expect([
      quantity(24, inch).valueIn(ft),
      quantity(1, ft).valueIn(inch),
      quantity(1, mi).valueIn(inch),
    ]).toEqual([2, 12, 63360]);
    expect(`${hub.quantity(math.unit(3, 'in'))}`).toBe('3 in');
    expect(point(100, degC).valueIn(degF)).toBe(212);
    expect(quantity(1, floz).valueIn(tsp)).toBe(6);
  });

  test('mathjs cannot take a difference for a reading', () => {
    const difference = hub.convert(point(20, degC).sub(point(10, degC)), math.Unit);
    expect(difference.formatUnits()).toBe('K');
    expect(hub.quantity(difference).valueIn(degF)).toBe(18);
  });

  test('a name is not trusted over a definition', () => {
    expect(hub.quantity(math.unit('1 teaspoon')).valueIn(mL)).toBe(5);
  });

  test('what makes no sense is refused', () => {
    expect(codeOf(() => point(120, degC).add(point(100, degC)))).toBe('INCOMPATIBLE');
    expect(codeOf(() => quantity(12, W.mul(h)).as(isq.torque))).toBe('INCOMPATIBLE');
    expect(codeOf(() => hub.cast(math.unit('12 W h'), isq.torque))).toBe('INCOMPATIBLE');
    expect(codeOf(() => quantity(1, Hz).add(quantity(1, Bq)))).toBe('INCOMPATIBLE');
    expect(codeOf(() => quantity(1, rad.per(s)).to(Hz))).toBe('INCOMPATIBLE');
    expect(codeOf(() => quantity(1500n, m).to(km))).toBe('INEXACT');
  });

  test('text as people write it', () => {
    expect(parsePoint('20 °C')).toEqual(point(20, degC));
    expect(parseQuantity('9.8 m/s²').valueIn(m.per(s.pow(2)))).toBe(9.8);
    expect(parseQuantity('3 N·m').valueIn(N.mul(m))).toBe(3);
    expect(parseQuantity('5 µs')).toEqual(quantity(5, us));
  });
});
