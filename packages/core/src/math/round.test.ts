import Decimal from 'decimal.js';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { delta, point, quantity, reference } from 'measurand';
import * as isq from 'measurand/isq';
import { round, split, sum } from 'measurand/math';
import {
  Bq,
  cm,
  d,
  deg,
  degC,
  degF,
  ft,
  Hz,
  h,
  inch,
  K,
  km,
  m,
  min,
  mm,
  ms,
  ns,
  rad,
  s,
} from 'measurand/symbols';
import { arcminute, arcsecond, unixEpoch } from 'measurand/units';
import { describe, expect, test } from 'vitest';
import { codeOf, refusal } from '../../../../test/support/refusal';
import { fractionRep, vectorRep } from '../../../../test/support/reps';

// In the order of decimal.js's own numbers for them.
const modes = 'expand trunc ceil floor halfExpand halfTrunc halfEven halfCeil halfFloor'.split(' ');
const Wide = Decimal.clone({ precision: 80 });
const decimals = (least) =>
  fc
    .tuple(fc.integer({ min: least, max: 99999 }), fc.integer({ min: -4, max: 1 }))
    .map(([n, e]) => `${n}e${e}`);

describe('round', () => {
  test('agrees with decimal.js in every mode', () => {
    const steps = fc.oneof(decimals(1), fc.constantFrom('0.01', '0.1', '0.5', '2', '0.002'));
    const units = fc.constantFrom([m, '1'], [cm, '100'], [km, '0.001']);
    fc.assert(
      fc.property(decimals(-99999), steps, units, fc.nat(8), (x, step, [unit, perMetre], mode) => {
        const expected = new Wide(x).mul(perMetre).toNearest(step, mode).toNumber() + 0;
        const rounded = round(quantity(+x, m), quantity(+step, unit), { rounding: modes[mode] });
        expect([rounded.value, rounded.unit]).toEqual([expected, unit]);
      }),
      { numRuns: 2000 },
    );
  });

  test.each([
    [quantity(1.005, m), quantity(0.01, m), undefined, '1.01 m'],
    [quantity(-2.5, m), m, undefined, '-3 m'],
    [quantity(-0.2, m), m, undefined, '0 m'],
    [quantity(1.8, m), quantity(0.25, inch), undefined, '70.75 in'],
    [quantity(100, min), quantity(15n, min), 'floor', '90 min'],
    [quantity(0.1 + 0.2, m), quantity(0.1, m), 'ceil', '0.4 m'],
    [quantity(1 / 3, h), min, 'floor', '20 min'],
    [quantity(1 / 120, h), min, 'halfExpand', '1 min'],
    [quantity(1, h), quantity(1 / 3, h), 'ceil', '1 h'],
    [quantity(Math.PI, rad), deg, 'floor', '180°'],
    [quantity(-Infinity, m), km, undefined, '-Infinity km'],
    [quantity(2n ** 64n + 500n, ns), quantity(1000, ns), 'floor', '18446744073709552000 ns'],
    [
      quantity(new Fraction(5, 7), m, fractionRep),
      quantity(new Fraction(1, 3), m, fractionRep),
      undefined,
      '2/3 m',
    ],
    [
      quantity([1.26, -0.04, 3], reference(isq.displacement, m), vectorRep),
      quantity(10, cm),
      undefined,
      '(130, 0, 300) cm',
    ],
    [point(70, degF), delta(0.5, degC), undefined, '21 °C'],
    [point(20, degC), K, undefined, '293 K'],
    [point(-1.5, degC), degC, 'trunc', '-2 °C'],
    [point(-1n, ms, unixEpoch), quantity(5, min), 'floor', '-5 min from unixEpoch'],
  ])('%s to %s, %s, is %s', (value, step, rounding, text) => {
    expect(`${round(value, step, { rounding })}`).toBe(text);
  });

  test('keeps the spec and the rep', () => {
    const rounded = round(quantity(1499n, reference(isq.height, m)), km);
    expect([rounded.value, rounded.spec]).toEqual([1n, isq.height]);
  });

  test.each([
    ['INVALID_VALUE', quantity(1, m), quantity(0, m)],
    ['INVALID_VALUE', quantity(1, m), quantity(-1n, m)],
    ['INVALID_VALUE', quantity(1, m), quantity(Infinity, m)],
    ['INVALID_VALUE', quantity(1, m), 0.01],
    ['INVALID_VALUE', quantity(1, m), undefined],
    ['INVALID_VALUE', 1, m],
    ['INCOMPATIBLE', quantity(1, m), s],
    ['INCOMPATIBLE', quantity(1, Hz), quantity(1, Bq)],
    ['INCOMPATIBLE', point(1, degC), point(1, degC)],
    ['INEXACT', quantity(1700n, m), quantity(0.5, km)],
  ])('is %s for %s to %s', (code, value, step) => expect(codeOf(() => round(value, step))).toBe(code));
});

describe('split', () => {
  test.each([
    [quantity(1.8, m), [ft, inch], '5 ft, 10.866141732283465 in'],
    [round(quantity(1.8, m), quantity(0.01, inch)), [ft, inch], '5 ft, 10.87 in'],
    [quantity(3.2, h), [h, min], '3 h, 12 min'],
    [quantity(-3605.5, s), [h, min, s], '-1 h, 0 min, -5.5 s'],
    [quantity(200 / 60, h), [h, min, s], '3 h, 20 min, 0 s'],
    [quantity(70, inch).to(ft), [ft, inch], '5 ft, 10 in'],
    [quantity(1, m).to(ft), [m, inch], '1 m, 0 in'],
    [quantity(12.5125, deg), [deg, arcminute, arcsecond], '12°, 30′, 45″'],
    [quantity(Math.PI, rad), [deg, arcminute], '180°, 0′'],
    [quantity(86_400_000_000_001n, ns), new Set([d, s, ns]), '1 d, 0 s, 1 ns'],
    [quantity(new Fraction(10, 7), ft, fractionRep), [ft, inch], '1 ft, 36/7 in'],
    [quantity(90, min), [h], '1.5 h'],
  ])('%s', (value, units, text) => expect(split(value, units).join(', ')).toBe(text));

  test('gives whole parts, each less than the unit before, that add up', () => {
    fc.assert(
      fc.property(decimals(-99999), (x) => {
        const parts = split(quantity(+x, h), [d, min, s]);
        const [days, minutes, seconds] = parts.map(({ value }) => Math.abs(value));
        expect([days % 1, minutes % 1, minutes < 1440, seconds < 60]).toEqual([0, 0, true, true]);
        expect(sum(parts, h).value).toBe(+x);
      }),
    );
  });

  test('refuses what it cannot do', () => {
    expect(refusal(() => split(quantity(1, m), [inch, ft])).message).toContain('largest to the smallest');
    expect(refusal(() => split(quantity(1800n, mm), [ft, inch])).message).toContain('Round it first');
    expect(codeOf(() => split(quantity(new Fraction(1), rad, fractionRep), [deg]))).toBe('INEXACT');
    expect(codeOf(() => split(quantity(1, m), [ft, s]))).toBe('INCOMPATIBLE');
    expect(codeOf(() => split(point(1, K), [K]))).toBe('INCOMPATIBLE');
    for (const units of [[], [ft, ft], ft, undefined, ['ft'], [null]]) {
      expect(codeOf(() => split(quantity(1, m), units))).toBe('INVALID_VALUE');
    }
    expect(codeOf(() => split(quantity(NaN, m), [ft, inch]))).toBe('INVALID_VALUE');
  });
});
