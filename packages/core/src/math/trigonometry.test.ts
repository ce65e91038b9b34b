import Decimal from 'decimal.js';
import fc from 'fast-check';
import { point, quantity } from 'measurand';
import { acos, asin, atan, atan2, cos, sin, tan } from 'measurand/math';
import { deg, degC, ft, inch, m, percent, rad, s, sr } from 'measurand/symbols';
import { arcminute, gradian, revolution } from 'measurand/units';
import { expect, test } from 'vitest';
import { codeOf } from '../../../../test/support/refusal';

const Wide = Decimal.clone({ precision: 40 });
const radiansPerDegree = Wide.acos(-1).div(180);
const onPaper = (name, degrees) => radiansPerDegree.mul(degrees)[name]();

test('multiples of 30° and 45° give the nearest double, and never a negative zero', () => {
  for (let degrees = -360; degrees <= 360; degrees += 15) {
    if (degrees % 30 && degrees % 45) continue;
    const angle = quantity(degrees, deg);
    const nearest = (name) => onPaper(name, degrees).toDecimalPlaces(30).toNumber() + 0;
    expect([degrees, sin(angle), cos(angle)]).toEqual([degrees, nearest('sin'), nearest('cos')]);
    const tangent = Math.abs(degrees) % 180 === 90 ? nearest('sin') * Infinity : nearest('tan');
    expect([degrees, tan(angle)]).toEqual([degrees, tangent]);
  }
});

test('any other angle is right to the last few bits, however large or near a zero', () => {
  const thousandths = fc.oneof(fc.integer(), fc.integer({ min: 179_990, max: 180_010 }));
  fc.assert(
    fc.property(thousandths, (count) => {
      fc.pre(count % 90_000 !== 0);
      for (const [name, ours] of Object.entries({ sin, cos, tan })) {
        const expected = onPaper(name, count / 1000);
        const error = expected.sub(ours(quantity(count / 1000, deg))).div(expected);
        expect(error.abs().toNumber()).toBeLessThan(6e-16);
      }
    }),
    { numRuns: 60 },
  );
});

test('every unit of angle and every rep will do', () => {
  expect(sin(quantity(0.5, revolution))).toBe(0);
  expect(cos(quantity(100, gradian))).toBe(0);
  expect(sin(quantity(1800n, arcminute))).toBe(0.5);
  expect(sin(quantity(360n * 10n ** 30n + 30n, deg))).toBe(0.5);
  expect(sin(quantity(0.7, rad))).toBe(Math.sin(0.7));
  expect(sin(quantity(Infinity, deg))).toBe(NaN);
});

test('the inverses give whole degrees back', () => {
  for (let degrees = -89; degrees <= 89; degrees++) {
    expect(asin(sin(quantity(degrees, deg))).value).toBe(degrees);
    expect(atan(tan(quantity(degrees, deg))).value).toBe(degrees);
    expect(acos(cos(quantity(degrees + 90, deg))).value).toBe(degrees + 90);
  }
  expect([asin(1), acos(-1), acos(1), atan(Infinity), atan(quantity(100, percent))].join(' ')).toBe(
    '90° 180° 0° 90° 45°',
  );
  expect(asin(quantity(6, inch).div(quantity(1, ft))).value).toBe(30);
  expect(asin(0.3).toNumber(rad)).toBeCloseTo(Math.asin(0.3), 15);
  expect(asin(NaN).value).toBe(NaN);
});

test('atan2 is exact on the axes and diagonals, in any units', () => {
  const directions = [
    [0, 1, 0],
    [1, 1, 45],
    [1, 0, 90],
    [1, -1, 135],
    [0, -1, 180],
    [-1, -1, -135],
    [-1, 0, -90],
  ];
  for (const [y, x, degrees] of directions) {
    expect(atan2(quantity(y / 10, ft), quantity(x * 1.2, inch)).value).toBe(degrees);
    expect(atan2(y, x).value).toBe(degrees);
  }
});

test('atan2 takes sides that no double holds', () => {
  const { value } = atan2(quantity(10n ** 400n, m), quantity(10n ** 399n, m));
  expect(value).toBeCloseTo((Math.atan(10) * 180) / Math.PI, 12);
});

test.each([
  ['INCOMPATIBLE', () => sin(quantity(1, m))],
  ['INCOMPATIBLE', () => cos(quantity(1, sr))],
  ['INCOMPATIBLE', () => tan(point(1, degC))],
  ['INVALID_VALUE', () => sin(30)],
  ['INVALID_VALUE', () => asin(1.01)],
  ['INVALID_VALUE', () => acos('1')],
  ['INCOMPATIBLE', () => asin(quantity(0.5, rad))],
  ['INCOMPATIBLE', () => atan(quantity(1, m))],
  ['INCOMPATIBLE', () => atan2(quantity(1, m), quantity(1, s))],
  ['INCOMPATIBLE', () => atan2(quantity(1, m), 1)],
])('%s: %s', (code, action) => expect(codeOf(action)).toBe(code));
