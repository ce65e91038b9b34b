import { createRequire } from 'node:module';
import fc from 'fast-check';
import * as luxon from 'luxon';
import { createHub, point, quantity } from 'measurand';
import * as isq from 'measurand/isq';
import { luxonAdapter } from 'measurand/luxon';
import { d, h, min, ms, ns } from 'measurand/symbols';
import { isoDuration } from 'measurand/traits';
import { unixEpoch } from 'measurand/units';
import { afterEach, describe, expect, test } from 'vitest';
import { codeOf, refusal } from '../../../test/support/refusal';

const { DateTime, Duration, Interval, Settings } = luxon;
const hub = createHub(luxonAdapter(luxon), isoDuration);
const of = (fields, options) => Duration.fromObject(fields, options);
const nanos = (duration, options) => hub.convert(duration, isq.time, options).value;
const utc = (text) => DateTime.fromISO(text, { zone: 'utc' });

afterEach(() => {
  Settings.throwOnInvalid = false;
  Settings.defaultZone = 'system';
});

describe('float noise', () => {
  const millis = fc.oneof(
    fc.integer({ min: -1e6, max: 1e6 }),
    fc.integer(),
    fc.bigInt(-(10n ** 13n), 10n ** 13n).map(Number),
  );
  const units = fc.subarray(['weeks', 'days', 'hours', 'minutes', 'seconds', 'milliseconds'], {
    minLength: 1,
  });

  test('the results of shiftTo convert implicitly, to the millisecond that they were', () => {
    const returns = (count, to) =>
      nanos(Duration.fromMillis(count).shiftTo(...to)) === BigInt(count) * 1_000_000n;
    fc.assert(fc.property(millis, units, returns), { numRuns: 20_000 });
  });

  test('so do the results of diff', () => {
    const start = utc('2020-01-01');
    const returns = (count, to) => nanos(start.plus(count).diff(start, to)) === BigInt(count) * 1_000_000n;
    fc.assert(fc.property(millis, units, returns), { numRuns: 5000 });
  });

  test('and of fromSeconds', () => {
    const returns = (count) =>
      hub.convert(DateTime.fromSeconds(count / 1000), unixEpoch).valueIn(ms) === BigInt(count);
    fc.assert(fc.property(millis, returns), { numRuns: 5000 });
  });

  test('a diff in months has its true length from its start', () => {
    const start = utc('2024-01-15');
    const returns = (count) =>
      hub.quantity(start.plus(count).diff(start, 'months'), { relativeTo: start }).value ===
      BigInt(count) * 1_000_000n;
    fc.assert(fc.property(fc.integer({ min: 0, max: 1e11 }), returns));
  });

  test('a typed decimal keeps its last nanosecond beside a large field', () => {
    expect(nanos(of({ days: 200, milliseconds: 0.000001 }))).toBe(17_280_000_000_000_001n);
    expect(nanos(of({ days: 200, seconds: 86399.000000001 }))).toBe(17_366_399_000_000_001n);
    expect(nanos(of({ days: 365, seconds: 0.1 + 0.2, milliseconds: 0.00002 }))).toBe(31_536_000_300_000_020n);
    expect(nanos(of({ seconds: 1700000000.000001 }))).toBe(1_700_000_000_000_001_000n);
    expect(nanos(of({ hours: 1 / 3 }))).toBe(1_200_000_000_000n);
  });

  test.each([
    [{ seconds: 1 / 3 }],
    [{ milliseconds: 5e-7 }],
    [{ days: 200, milliseconds: 5e-7 }],
    [{ seconds: 1e-300 }],
    [{ days: 30, seconds: 1 / 3 }],
    [{ days: 36500, milliseconds: 1 / 3 }],
  ])('%o is a true fraction of a nanosecond, and explicit', (fields) => {
    expect(codeOf(() => nanos(of(fields)))).toBe('EXPLICIT_REQUIRED');
    expect(hub.explain(of(fields), isoDuration).conversion).toBe('explicit');
  });

  test('a cast rounds such a fraction as asked', () => {
    expect(hub.quantity(of({ milliseconds: -5e-7 })).value).toBe(-1n);
    expect(hub.quantity(of({ seconds: 1 / 3 }), { rounding: 'ceil' }).value).toBe(333_333_334n);
    expect(hub.point(DateTime.fromMillis(-5e-7), { rounding: 'trunc' }).offset.value).toBe(-1n);
  });
});

describe('calendar fields', () => {
  test.each([
    [{ minutes: 90 }, 'PT90M'],
    [{ minutes: 90.5 }, 'PT90M30S'],
    [{ years: -1, quarters: -2, weeks: -1 }, '-P1Y6M1W'],
    [{ days: 1.5 }, 'P1DT12H'],
    [{ days: 1.9999999999999998 }, 'P2D'],
    [{ months: 1, hours: 1, minutes: -30 }, 'P1MT30M'],
    [{ hours: 1, minutes: 19, seconds: 59.99999999999977 }, 'PT1H20M'],
    [{}, 'PT0S'],
  ])('%o is implicitly %s', (fields, text) => {
    expect(hub.convert(of(fields), isoDuration)).toBe(text);
  });

  test.each([
    [{ days: 1, hours: -1 }, 'PT23H'],
    [{ weeks: 1, days: -2 }, 'P5D'],
    [{ years: 1, months: -2 }, 'P10M'],
    [{ years: 1.5 }, 'P1Y6M'],
  ])('%o is %s only in a cast', (fields, text) => {
    expect(codeOf(() => hub.convert(of(fields), isoDuration))).toBe('EXPLICIT_REQUIRED');
    expect(hub.cast(of(fields), isoDuration)).toBe(text);
  });

  test.each([[{ months: 0.5 }], [{ months: 1, days: -1 }]])('%o needs a context', (fields) => {
    expect(codeOf(() => hub.cast(of(fields), isoDuration))).toBe('NEEDS_CONTEXT');
  });

  test('a date or a mean gives them a length, whatever Luxon assumes', () => {
    const relativeTo = utc('2024-02-01');
    const longTerm = of({ years: 1 }, { conversionAccuracy: 'longterm' });
    expect(codeOf(() => hub.quantity(longTerm))).toBe('NEEDS_CONTEXT');
    expect(hub.quantity(longTerm, { months: 'mean' }).valueIn(ms)).toBe(31_556_952_000n);
    expect(hub.convert(of({ quarters: 1, days: -1 }), isq.time, { relativeTo }).valueIn(d)).toBe(89n);
    expect(hub.explain(of({ months: 0.5 }), isq.time, { relativeTo }).conversion).toBe('explicit');
    expect(hub.quantity(of({ months: 0.5 }), { relativeTo }).toNumber(d)).toBe(14.5);
    const spring = DateTime.fromISO('2024-03-10', { zone: 'America/New_York' });
    expect(hub.convert(of({ days: 1, minutes: 30 }), isq.time, { relativeTo: spring }).toNumber(h)).toBe(
      23.5,
    );
    expect(hub.explain(of({ days: 0.5 }), isoDuration, { relativeTo: spring }).conversion).toBe('explicit');
    expect(hub.cast(of({ days: 0.5 }), isoDuration, { relativeTo: spring })).toBe('PT11H30M');
    expect(nanos(of({ months: 1 }), { relativeTo: '2024-02-01' })).toBe(29n * 86_400n * 10n ** 9n);
    expect(codeOf(() => nanos(of({ years: 1e7 }), { relativeTo }))).toBe('OUT_OF_RANGE');
  });
});

describe('custom matrices', () => {
  const usual = of({}).matrix;
  const workingDay = { hours: 8, minutes: 480, seconds: 28_800, milliseconds: 28_800_000 };

  test('a redefined day has the length that the matrix gives it, on both routes', () => {
    const twoDays = of({ days: 2, minutes: 30 }, { matrix: { ...usual, days: workingDay } });
    expect(hub.convert(twoDays, isq.time).toNumber(h)).toBe(16.5);
    expect(hub.convert(twoDays, isoDuration)).toBe('PT16H30M');
    expect(hub.convert(twoDays, isq.time, { relativeTo: utc('2024-01-01') }).toNumber(h)).toBe(16.5);
  });

  test('so does a redefined hour', () => {
    const lessons = of(
      { hours: 2 },
      { matrix: { ...usual, hours: { minutes: 45, seconds: 2700, milliseconds: 2_700_000 } } },
    );
    expect(hub.convert(lessons, isq.time).valueIn(min)).toBe(90n);
    expect(hub.convert(lessons, isoDuration)).toBe('PT1H30M');
  });

  test('a matrix that contradicts itself is refused, for the units that it touches', () => {
    const matrix = { ...usual, days: { ...usual.days, hours: 8 }, years: { ...usual.years, months: 13 } };
    expect(codeOf(() => hub.cast(of({ days: 1 }, { matrix }), isoDuration))).toBe('AMBIGUOUS');
    expect(codeOf(() => hub.cast(of({ years: 1 }, { matrix }), isoDuration))).toBe('AMBIGUOUS');
    expect(hub.convert(of({ hours: 1 }, { matrix }), isoDuration)).toBe('PT1H');
  });

  test('a matrix that is changed after its first use is read again', () => {
    const matrix = { ...usual };
    expect(hub.convert(of({ days: 1 }, { matrix }), isoDuration)).toBe('P1D');
    matrix.days = workingDay;
    expect(hub.convert(of({ days: 1 }, { matrix }), isoDuration)).toBe('PT8H');
  });
});

test('a written duration has hours and below, and reads back', () => {
  expect(hub.convert(quantity(-90, min), Duration).toObject()).toEqual({ hours: -1, minutes: -30 });
  const returns = (count) => nanos(hub.convert(quantity(count, ns), Duration)) === count;
  fc.assert(
    fc.property(
      fc.oneof(fc.bigInt(-(10n ** 28n), 10n ** 28n), fc.bigInt(-(10n ** 10n), 10n ** 10n)),
      returns,
    ),
    { numRuns: 3000 },
  );
});

describe('DateTime', () => {
  const at = (count) => point(count, ns, unixEpoch);

  test('keeps a fraction of a millisecond on the way in, and is whole on the way out', () => {
    expect(hub.convert(DateTime.fromMillis(1_700_000_000_123.001), unixEpoch).offset.value).toBe(
      1_700_000_000_123_001_000n,
    );
    expect(refusal(() => hub.convert(at(-1n), DateTime))).toMatchObject({
      code: 'INEXACT',
      message: expect.stringContaining('999999 ns'),
    });
    expect(hub.cast(at(-1n), DateTime).toMillis()).toBe(-1);
    expect(hub.cast(at(1n), DateTime, { rounding: 'ceil' }).toMillis()).toBe(1);
  });

  test('takes the given zone, the source zone, or the default zone', () => {
    Settings.defaultZone = 'Asia/Tokyo';
    expect(hub.convert(at(0n), DateTime).zoneName).toBe('Asia/Tokyo');
    expect(hub.convert(utc('2024-01-01'), DateTime).zoneName).toBe('UTC');
    expect(hub.convert(utc('2024-01-01'), DateTime, { timeZone: '-00:30' }).offset).toBe(-30);
  });

  test.each([false, true])(
    'with throwOnInvalid %s, a bad zone and the end of the range are refused',
    (throwing) => {
      Settings.throwOnInvalid = throwing;
      expect(codeOf(() => hub.convert(at(0n), DateTime, { timeZone: 'Mars/Base' }))).toBe('INVALID_VALUE');
      expect(codeOf(() => hub.convert(at(864n * 10n ** 19n), DateTime, { timeZone: '+03:00' }))).toBe(
        'OUT_OF_RANGE',
      );
      expect(codeOf(() => hub.convert(at(10n ** 30n), DateTime))).toBe('OUT_OF_RANGE');
    },
  );

  test.each([5, 0, '+24:00', '-99:00'])(
    'the time zone %o is refused, not taken for an offset',
    (timeZone) => {
      for (const source of [at(0n), utc('2024-01-01')])
        expect(codeOf(() => hub.convert(source, DateTime, { timeZone }))).toBe('INVALID_VALUE');
    },
  );

  test('a custom zone has no shared name, so it takes a cast to become its offset', () => {
    const facts = {
      type: 'custom',
      name: 'Ship',
      isUniversal: false,
      isValid: true,
      offset: (time) => (time < 0 ? 60 : 120),
    };
    const zone = Object.create(luxon.Zone.prototype, Object.getOwnPropertyDescriptors(facts));
    const aboard = DateTime.fromMillis(5, { zone });
    expect(hub.convert(aboard, unixEpoch).valueIn(ms)).toBe(5n);
    expect(codeOf(() => hub.convert(aboard, DateTime))).toBe('EXPLICIT_REQUIRED');
    expect(codeOf(() => hub.convert(aboard, DateTime, { timeZone: null }))).toBe('EXPLICIT_REQUIRED');
    expect(hub.cast(aboard, DateTime).zoneName).toBe('UTC+2');
    expect(hub.convert(aboard, DateTime, { timeZone: 'UTC' }).toMillis()).toBe(5);
  });
});

test('an Interval is an explicit import of its length', () => {
  const start = DateTime.fromISO('2024-03-10', { zone: 'America/New_York' });
  const day = Interval.after(start, { days: 1 });
  expect(hub.quantity(day).valueIn(h)).toBe(23n);
  expect(codeOf(() => nanos(day))).toBe('EXPLICIT_REQUIRED');
});

test('invalid values are refused with the reason that Luxon gives', () => {
  const invalid = [
    Duration.fromISO('nonsense'),
    DateTime.fromObject({ month: 13 }),
    Interval.fromDateTimes(utc('2024'), utc('2023')),
  ];
  for (const value of invalid) {
    const read = () => (value instanceof DateTime ? hub.point(value) : hub.cast(value, isoDuration));
    expect(refusal(read)).toMatchObject({
      code: 'INVALID_VALUE',
      message: expect.stringContaining(value.invalidReason),
    });
  }
  expect(refusal(() => hub.quantity({ ...of({ hours: 1 }) })).message).toContain('copy');
  expect(codeOf(() => luxonAdapter(DateTime))).toBe('INVALID_DEFINITION');
});

test('values of the CJS copy work too', () => {
  const require = createRequire(import.meta.url);
  // Under the oldest Luxon, the import above is of this very file.
  delete require.cache[require.resolve('luxon')];
  const copy = require('luxon');
  expect(copy.Duration).not.toBe(Duration);
  expect(hub.convert(copy.Duration.fromObject({ months: 1 }), Duration)).toBeInstanceOf(Duration);
  expect(hub.convert(copy.DateTime.fromMillis(7, { zone: 'Europe/Paris' }), DateTime).zoneName).toBe(
    'Europe/Paris',
  );
});
