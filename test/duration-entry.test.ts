import * as joda from '@js-joda/core';
import dayjs from 'dayjs';
import fc from 'fast-check';
import mapValues from 'lodash/mapValues.js';
import { DateTime, Duration } from 'luxon';
import { MeasurandError, mag, point, quantity } from 'measurand';
import { toMilliseconds, toNanoseconds } from 'measurand/duration';
import * as isq from 'measurand/isq';
import { rationalRep } from 'measurand/reps';
import { B, d, Hz, h, km, m, min, ms, ns, rad, rev, s, us } from 'measurand/symbols';
import { unixEpoch } from 'measurand/units';
import moment from 'moment-timezone';
import { Temporal } from 'temporal-polyfill';
import { expect, test, vi } from 'vitest';
import { hub } from './support/full-hub';
import { codeOf, refusal } from './support/refusal';
import { durations } from './support/time-types';

test.each([
  ['1.1h', 3_960_000],
  ['2 days', 172_800_000],
  ['-1h30m', -5_400_000],
  ['1:30:00', 5_400_000],
  ['1.5us', 0.0015],
  ['PT1.005S', 1005],
  [1.5, 1.5],
  [{ minutes: 5, seconds: 1.001 }, 301_001],
  [moment.duration(1.5, 'days'), 129_600_000],
  [dayjs.duration(90, 'minutes'), 5_400_000],
  [joda.Period.ofDays(2), 172_800_000],
  [quantity(1.1, h), 3_960_000],
  [quantity(42, km).div(quantity(28, km.per(h))), 5_400_000],
  [quantity(15n, ns.scaled(mag(100))), 0.0015],
  [quantity(20, min).withRep(rationalRep).to(h), 1_200_000],
])('%o is %d ms', (duration, milliseconds) => {
  expect(toMilliseconds(duration)).toBe(milliseconds);
  expect(toNanoseconds(duration)).toBe(BigInt(Math.round(milliseconds * 1e6)));
});

test.each([
  ['P1M', 'NEEDS_CONTEXT'],
  ['1y', 'NEEDS_CONTEXT'],
  [joda.Period.ofMonths(1), 'NEEDS_CONTEXT'],
  ['5:30', 'AMBIGUOUS'],
  ['500', 'AMBIGUOUS'],
  ['', 'SYNTAX'],
  ['1.h', 'SYNTAX'],
  ['5 constructor', 'SYNTAX'],
  ['1'.repeat(2000), 'LIMIT'],
  [NaN, 'INVALID_VALUE'],
  [5n, 'INVALID_VALUE'],
  [null, 'INVALID_VALUE'],
  [[1, 0], 'INVALID_VALUE'],
  [{ minutes: 'five' }, 'INVALID_VALUE'],
  [new Date(0), 'INVALID_VALUE'],
  [DateTime.now(), 'INVALID_VALUE'],
  [Temporal.Now.instant(), 'INVALID_VALUE'],
  [moment(), 'INVALID_VALUE'],
  [Duration.invalid('no lap'), 'INVALID_VALUE'],
  [quantity(Infinity, s), 'INVALID_VALUE'],
  [quantity(1, m), 'INCOMPATIBLE'],
  [{ minutes: undefined }, 'INVALID_VALUE'],
  [quantity(1, Hz), 'INCOMPATIBLE'],
  [quantity(1, s.mul(B)), 'INCOMPATIBLE'],
  [point(0, s, unixEpoch), 'INCOMPATIBLE'],
])('%#: it is refused as $1', (duration, code) => {
  expect([codeOf(() => toMilliseconds(duration)), codeOf(() => toNanoseconds(duration))]).toEqual([
    code,
    code,
  ]);
});

test('a misspelt field is refused by name', () => {
  expect(refusal(() => toMilliseconds({ minuts: 5 })).message).toMatch(/"minuts".*minutes/);
});

test('a unit as a second argument is refused, but an index or a key is not', () => {
  for (const convert of [toMilliseconds, toNanoseconds])
    for (const unit of ['s', 'Seconds', s, { unit: 's' }])
      expect(codeOf(() => convert(86_400, unit))).toBe('INVALID_VALUE');
  expect(['1s', 5].map(toMilliseconds)).toEqual([1000, 5]);
  expect(Array.from(['1s'], toMilliseconds)).toEqual([1000]);
  expect(mapValues({ s: '1s', timeout: 5 }, toMilliseconds)).toEqual({ s: 1000, timeout: 5 });
});

test('a Quantity with π or a root in its unit is the nearest double', () => {
  // 2000π, and the square root of 36,000.
  expect(toMilliseconds(quantity(1, rev).div(quantity(1, rad.per(s))))).toBe(
    Number('6283.185307179586476925'),
  );
  expect(toMilliseconds(quantity(4, ms).mul(quantity(9, s)).sqrt())).toBe(Math.sqrt(36_000));
});

test('a Quantity that can show only its JSON, as those of 0.1 can, is read from that', () => {
  const shown = (q) => ({
    [Symbol.for('measurand')]: true,
    value: q.value,
    spec: q.spec,
    toJSON: () => q.toJSON(),
  });
  expect(toMilliseconds(shown(quantity(1.1, h)))).toBe(3_960_000);
  expect(toNanoseconds(shown(quantity(42n, km).mul(quantity(1n, h.per(m)))))).toBe(
    42_000n * 3600n * 10n ** 9n,
  );
  expect(codeOf(() => toNanoseconds(shown(quantity(0.5, ns))))).toBe('INEXACT');
});

test('a Quantity of another copy is read', async () => {
  vi.resetModules();
  const [copy, symbols] = [await import('measurand'), await import('measurand/symbols')];
  expect(toMilliseconds(copy.quantity(1.1, symbols.h))).toBe(3_960_000);
  expect(copy.quantity).not.toBe(quantity);
});

test('it agrees with the hub', () => {
  const outcome = (call) => {
    try {
      return call();
    } catch (error) {
      if (error instanceof MeasurandError) return 'refused';
      throw error;
    }
  };
  const count = fc.oneof(
    fc.tuple(fc.integer(), fc.nat(12)).map(([digits, places]) => Number(`${digits}e-${places}`)),
    fc.double({ min: -1e9, max: 1e9, noNaN: true }),
  );
  const ofLibraries = fc
    .tuple(
      fc.constantFrom('temporal', 'luxon', 'moment', 'dayjs', 'jodaDuration', 'iso', 'text'),
      fc.bigInt(0n, 10n ** 20n),
      fc.nat(400),
    )
    .map(([name, length, days]) => durations[name].make(length, 0, days));
  const inputs = fc.oneof(
    ofLibraries,
    fc.tuple(count, fc.constantFrom(d, h, min, s, ms, us)).map(([value, unit]) => quantity(value, unit)),
    fc
      .tuple(count, fc.constantFrom('days', 'hours', 'seconds', 'milliseconds'))
      .map(([value, unit]) => Duration.fromObject({ [unit]: value })),
    fc
      .tuple(fc.nat(), fc.nat(), fc.constantFrom('w', ' days', 'h', 'm', 's', 'ms', 'us'))
      .map(([whole, fraction, unit]) => `${whole}.${fraction}${unit}`),
    fc
      .tuple(fc.nat(999), fc.nat(99), fc.constantFrom('d', 'h', ' min', 's', 'ms'))
      .map(([whole, fraction, unit]) => `${whole}.${fraction}${unit}`),
  );
  const check = (duration) => {
    expect(toMilliseconds(duration) + 0).toBe(hub.toNumber(duration, ms) + 0);
    const exact = () =>
      (duration.unit
        ? hub.quantity(hub.convert(duration, durations.hrtime.target))
        : hub.convert(duration, isq.time)
      ).value;
    expect(outcome(() => toNanoseconds(duration))).toBe(outcome(exact));
  };
  fc.assert(fc.property(inputs, check), { numRuns: 2000 });
});
