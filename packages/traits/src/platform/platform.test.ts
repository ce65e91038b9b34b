import { runInNewContext } from 'node:vm';
import { create, fromBinary, toBinary, toJson } from '@bufbuild/protobuf';
import { DurationSchema, TimestampSchema, timestampDate, timestampFromDate } from '@bufbuild/protobuf/wkt';
import fc from 'fast-check';
import Long from 'long';
import { createHub, point, quantity } from 'measurand';
import * as isq from 'measurand/isq';
import { d, ms, ns, s } from 'measurand/symbols';
import {
  calendarDuration,
  convertImplicitly,
  date,
  defineQuantityLike,
  fieldsOfLength,
  hrtime,
  isoDuration,
  protobufDuration,
  protobufTimestamp,
} from 'measurand/traits';
import { unixEpoch } from 'measurand/units';
import { describe, expect, test } from 'vitest';
import { codeOf } from '../../../../test/support/refusal';

const hub = createHub(date, hrtime, isoDuration, protobufDuration, protobufTimestamp);

test('a Date of another realm is a Date', () => {
  expect(hub.point(runInNewContext('new Date(5)')).valueIn(ms)).toBe(5n);
});

test('hrtime keeps its nanoseconds positive, as Node does', () => {
  expect(hub.convert(quantity(-1.5, s), hrtime)).toEqual([-2, 500_000_000]);
  expect(hub.quantity([-2, 500_000_000]).toNumber(s)).toBe(-1.5);
  for (const bad of [
    [1.5, 0],
    [1, 1e9],
    [1, -1],
    [NaN, 0],
  ])
    expect(codeOf(() => hub.quantity(bad))).toBe('INVALID_VALUE');
  expect(codeOf(() => hub.cast(quantity(1e17, s), hrtime))).toBe('OUT_OF_RANGE');
});

describe('protobuf', () => {
  const asDuration = { from: protobufDuration };
  const asTimestamp = { from: protobufTimestamp };

  test('agrees with @bufbuild/protobuf, whose messages say what they are', () => {
    const years = fc.date({
      min: new Date('0001-01-01T00:00Z'),
      max: new Date('9999-12-31T23:59Z'),
      noInvalidDate: true,
    });
    const check = (day) => {
      expect(hub.convert(timestampFromDate(day), Date)).toEqual(day);
      expect(timestampDate(create(TimestampSchema, hub.convert(day, protobufTimestamp)))).toEqual(day);
    };
    fc.assert(fc.property(years, check));
    const message = create(DurationSchema, hub.convert('-PT1.000000001S', protobufDuration));
    expect(toJson(DurationSchema, message)).toBe('-1.000000001s');
    expect(hub.quantity(fromBinary(DurationSchema, toBinary(DurationSchema, message))).value).toBe(
      -1_000_000_001n,
    );
  });

  test.each([[-5e9], [-5_000_000_000n], ['-5000000000'], [Long.fromNumber(-5e9)]])(
    'reads seconds given as %o',
    (seconds) => {
      expect(hub.quantity({ seconds, nanos: -1 }, asDuration).value).toBe(-5_000_000_000_000_000_001n);
      expect(hub.point({ seconds }, asTimestamp).valueIn(s)).toBe(-5_000_000_000n);
    },
  );

  test('a plain shape could be either, and one with other fields is neither', () => {
    expect(codeOf(() => hub.convert({ seconds: 1, nanos: 0 }, Date))).toBe('AMBIGUOUS');
    expect(codeOf(() => hub.quantity({ $type: 'google.protobuf.Timestamp', seconds: 1, nanos: 0 }))).toBe(
      'INCOMPATIBLE',
    );
    for (const other of [
      { minutes: 1, seconds: 5 },
      { seconds: 1, nanoseconds: 5 },
    ]) {
      expect(codeOf(() => hub.quantity(other))).toBe('NO_TRAIT');
    }
  });

  test('invalid messages and values out of range are refused', () => {
    for (const bad of [
      { seconds: 1, nanos: -1 },
      { seconds: 1.5 },
      { seconds: '' },
      { seconds: '0x10' },
      { seconds: 0, nanos: 1e9 },
      { seconds: {} },
    ]) {
      expect(codeOf(() => hub.quantity(bad, asDuration))).toBe('INVALID_VALUE');
    }
    expect(codeOf(() => hub.point({ seconds: 0, nanos: -1 }, asTimestamp))).toBe('INVALID_VALUE');
    expect(codeOf(() => hub.cast(quantity(315_576_000_001, s), protobufDuration))).toBe('OUT_OF_RANGE');
    expect(codeOf(() => hub.cast(point(-62_135_596_801, s, unixEpoch), protobufTimestamp))).toBe(
      'OUT_OF_RANGE',
    );
  });
});

test.each([[{ days: 1, hours: -1 }], [{ hours: NaN }], [{ seconds: 0.5 }]])(
  'the calendar form refuses %o from a trait',
  (fields) => {
    const read = () => convertImplicitly({ ...fieldsOfLength(0n), ...fields });
    const careless = defineQuantityLike({
      ...hrtime,
      name: 'Careless',
      is: (value) => value === true,
      forms: [calendarDuration({ read })],
    });
    expect(codeOf(() => hub.with(careless).cast(true, isoDuration))).toBe('INVALID_DEFINITION');
  },
);

describe('isoDuration', () => {
  test.each([
    ['PT0.000000001S', 1n],
    ['pt1,5m', 90_000_000_000n],
    ['\u2212P1W', -604_800_000_000_000n],
    ['+P200DT0.000000001S\n', 17_280_000_000_000_001n],
    ['PT0.0000000001H', 360n],
    ['PT9007199254740991.999999999S', 9_007_199_254_740_991_999_999_999n],
  ])('%j is %s ns', (text, count) => {
    expect(hub.convert(text, isq.time).value).toBe(count);
  });

  test('is written in hours and below, or with the fields that it had', () => {
    expect(hub.convert(quantity(-2, d), isoDuration)).toBe('-PT48H');
    expect(hub.convert(quantity(10n ** 10n, ns), isoDuration)).toBe('PT10S');
    expect(hub.convert('P1Y14M2W40DT90M100.50S', isoDuration)).toBe('P1Y14M2W40DT90M100.5S');
    expect(hub.convert('-PT0S', isoDuration)).toBe('PT0S');
  });

  test.each(['P', 'PT', 'P1DT', 'PT--1H', 'P1.5DT1H', 'PT1.5H30M', 'P1S', 'PT1e3S', 'P1D junk'])(
    '%j is a SYNTAX error',
    (text) => {
      expect(codeOf(() => hub.quantity(text))).toBe('SYNTAX');
    },
  );

  test('what it cannot do exactly is explicit or refused', () => {
    expect(hub.explain('PT0.0000000015S', isq.time).conversion).toBe('explicit');
    expect(hub.quantity('-PT0.0000000015S', { rounding: 'ceil' }).value).toBe(-1n);
    expect(codeOf(() => hub.quantity('P1M'))).toBe('NEEDS_CONTEXT');
    expect(codeOf(() => hub.quantity('P1D', { relativeTo: new Date(0) }))).toBe('NEEDS_CONTEXT');
    expect(hub.quantity('P1M', { months: 'mean' }).valueIn(s)).toBe(2_629_746n);
    expect(codeOf(() => hub.quantity('PT9007199254740993S'))).toBe('OUT_OF_RANGE');
  });
});
