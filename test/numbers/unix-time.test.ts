import fc from 'fast-check';
import { createHub, point } from 'measurand';
import { checkQuantityPointLike } from 'measurand/laws';
import { ns } from 'measurand/symbols';
import {
  date,
  isoInstant,
  unixMicroseconds,
  unixMilliseconds,
  unixNanoseconds,
  unixSeconds,
} from 'measurand/traits';
import { unixEpoch } from 'measurand/units';
import { describe, expect, test } from 'vitest';
import { floorDivide } from '../support/paper';
import { codeOf } from '../support/refusal';

const hub = createHub(date, isoInstant, unixSeconds, unixMilliseconds, unixMicroseconds, unixNanoseconds);

test("a JWT's exp", () => {
  const expires = new Date(1_653_456_947_269);
  expect(hub.cast(expires, unixSeconds)).toBe(1_653_456_947);
  expect(codeOf(() => hub.convert(expires, unixSeconds))).toBe('INEXACT');
});

test('a time series in nanoseconds', () => {
  const text = '1460549358372198212';
  const options = { from: unixNanoseconds };
  expect(hub.convert(text, isoInstant, options)).toBe('2016-04-13T12:09:18.372198212Z');
  expect(codeOf(() => hub.convert(Number(text), isoInstant, options))).toBe('EXPLICIT_REQUIRED');
  expect(hub.cast(Number(text), isoInstant, options)).toBe('2016-04-13T12:09:18.372198144Z');
});

test.each([
  [1_700_000_000.5, unixSeconds, '2023-11-14T22:13:20.5Z'],
  [1_700_000_000.123456, unixSeconds, '2023-11-14T22:13:20.123456Z'],
  ['1700000000.123456789', unixSeconds, '2023-11-14T22:13:20.123456789Z'],
  [' 1.7e9 ', unixSeconds, '2023-11-14T22:13:20Z'],
  [-0.25, unixSeconds, '1969-12-31T23:59:59.75Z'],
  ['-0.000000001', unixSeconds, '1969-12-31T23:59:59.999999999Z'],
  [0.1 + 0.2, unixSeconds, '1970-01-01T00:00:00.3Z'],
  [1_700_000_000_000.25, unixMilliseconds, '2023-11-14T22:13:20.00025Z'],
  [-1.5, unixMicroseconds, '1969-12-31T23:59:59.9999985Z'],
  [(0.1 + 0.2) * 10, unixMicroseconds, '1970-01-01T00:00:00.000003Z'],
  [1_700_000_000_000_001, unixMicroseconds, '2023-11-14T22:13:20.000001Z'],
])('%o is read with its fraction', (value, from, text) => {
  expect(hub.convert(value, isoInstant, { from })).toBe(text);
});

test('a fraction of a nanosecond takes a cast, which floors it', () => {
  const options = { from: unixNanoseconds };
  expect(codeOf(() => hub.convert('-0.5', isoInstant, options))).toBe('EXPLICIT_REQUIRED');
  expect(hub.cast('-0.5', isoInstant, options)).toBe('1969-12-31T23:59:59.999999999Z');
});

test('a number cannot hold the nanoseconds of today, even in a cast', () => {
  expect(codeOf(() => hub.cast(new Date(1.7e12), unixNanoseconds, { int64: 'number' }))).toBe('OUT_OF_RANGE');
});

describe.each([
  ['unixSeconds', unixSeconds, 10n ** 9n, Number],
  ['unixMilliseconds', unixMilliseconds, 10n ** 6n, Number],
  ['unixMicroseconds', unixMicroseconds, 1000n, BigInt],
  ['unixNanoseconds', unixNanoseconds, 1n, BigInt],
])('%s', (_name, trait, step, usual) => {
  const limit = 864n * 10n ** 19n;

  test('writes the floor of any instant, in the type asked for', () => {
    fc.assert(
      fc.property(fc.bigInt(-limit, limit), (n) => {
        const [instant, count] = [point(n, ns, unixEpoch), floorDivide(n, step)];
        expect(hub.cast(instant, trait)).toBe(usual(count));
        expect(hub.cast(instant, trait, { int64: 'bigint' })).toBe(count);
        expect(hub.cast(instant, trait, { int64: 'string' })).toBe(`${count}`);
      }),
    );
  });

  test('reads text to the nanosecond', () => {
    fc.assert(
      fc.property(fc.bigInt(-limit, limit), (n) => {
        const text = `${n}e-${`${step}`.length - 1}`;
        expect(hub.convert(text, unixNanoseconds, { from: trait })).toBe(n);
      }),
    );
  });

  test.each([
    [Number.NaN, 'INVALID_VALUE'],
    [-Infinity, 'INVALID_VALUE'],
    [true, 'INVALID_VALUE'],
    ['', 'SYNTAX'],
    ['0x10', 'SYNTAX'],
    ['2024-01-01', 'SYNTAX'],
    ['1'.repeat(1001), 'LIMIT'],
    [1e300, 'OUT_OF_RANGE'],
    [10n ** 22n, 'OUT_OF_RANGE'],
  ])('refuses bad value %#', (value, code) => {
    expect(codeOf(() => hub.cast(value, Date, { from: trait }))).toBe(code);
  });

  test('leaves text alone unless it is named', () => {
    expect(createHub(trait).isQuantityPointLike('5')).toBe(false);
    expect(createHub(trait).isQuantityPointLike(5)).toBe(true);
  });

  test('keeps the laws', () => {
    const samples = [0n, -1n, 1_700_000_000n, limit / step].map(usual);
    const expected = (count) => point(BigInt(count) * step, ns, unixEpoch);
    expect(checkQuantityPointLike(trait, samples, { expected })).toEqual([]);
  });
});
